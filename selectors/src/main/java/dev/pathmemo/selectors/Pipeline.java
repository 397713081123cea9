package dev.pathmemo.selectors;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Functions applied left to right, each tracked and memoized on its own. Made by {@link
 * Selectors#pipeline}. Immutable: adding a step returns a longer pipeline that shares the earlier
 * steps and their caches.
 */
public final class Pipeline<S extends @Nullable Object, R extends @Nullable Object>
    implements Function<S, R> {
  private final Function<S, R> whole;
  private final List<Memoized> steps;

  private Pipeline(Function<S, R> whole, List<Memoized> steps) {
    this.whole = whole;
    this.steps = steps;
  }

  static <S extends @Nullable Object> Pipeline<S, S> empty() {
    return new Pipeline<>(state -> state, List.of());
  }

  /** Adds a step whose result is the next step's input. */
  public <N extends @Nullable Object> Pipeline<S, N> then(Function<? super R, ? extends N> step) {
    return then(step, SelectorOptions.defaults());
  }

  /** Adds a step whose result is the next step's input, with options. */
  public <N extends @Nullable Object> Pipeline<S, N> then(
      Function<? super R, ? extends N> step, SelectorOptions options) {
    return this.<N, N>thenMerge(step, (input, result) -> result, options);
  }

  /**
   * Adds a step that computes only a part of the next input.
   *
   * @param merge puts the step's result into its input. It runs on every call and is not tracked,
   *     so what it merely carries over does not make the step run again.
   */
  public <P extends @Nullable Object, N extends @Nullable Object> Pipeline<S, N> thenMerge(
      Function<? super R, ? extends P> step, BiFunction<? super R, ? super P, ? extends N> merge) {
    return thenMerge(step, merge, SelectorOptions.defaults());
  }

  /** Adds a step that computes only a part of the next input, with options. */
  public <P extends @Nullable Object, N extends @Nullable Object> Pipeline<S, N> thenMerge(
      Function<? super R, ? extends P> step,
      BiFunction<? super R, ? super P, ? extends N> merge,
      SelectorOptions options) {
    Objects.requireNonNull(merge, "merge");
    Selector<R, P> selector = Selectors.memoize(step, options);
    return new Pipeline<>(
        state -> {
          R input = whole.apply(state);
          return merge.apply(input, selector.apply(input));
        },
        Stream.<Memoized>concat(steps.stream(), Stream.of(selector)).toList());
  }

  @Override
  public R apply(S state) {
    return whole.apply(state);
  }

  /** The selector of each step, first to last, for its counts and explanation. */
  public List<Memoized> steps() {
    return steps;
  }

  /** Clears every step. */
  public void clear() {
    steps.forEach(Memoized::clear);
  }
}
