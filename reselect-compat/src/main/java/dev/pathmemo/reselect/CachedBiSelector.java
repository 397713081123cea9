package dev.pathmemo.reselect;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A selector of the state and a parameter that has separate caches for each key, made by {@link
 * Reselect}.
 */
public final class CachedBiSelector<
        S extends @Nullable Object, P extends @Nullable Object, R extends @Nullable Object>
    extends CachedSelectorFields<OutputBiSelector<S, P, R>, R> implements BiFunction<S, P, R> {
  private final List<BiFunction<? super S, ? super P, ?>> dependencies;
  private final BiFunction<? super S, ? super P, ?> keySelector;

  CachedBiSelector(
      OutputBiSelector<S, P, R> template,
      BiFunction<? super S, ? super P, ?> keySelector,
      CacheObject<OutputBiSelector<S, P, R>> cache) {
    super(requireNonNull(template, "template").definition, cache);
    this.dependencies = template.dependencies();
    this.keySelector = requireNonNull(keySelector, "keySelector");
  }

  @Override
  public R apply(S state, P parameter) {
    return selectorFor(keySelector.apply(state, parameter)).apply(state, parameter);
  }

  /** Returns the selector for the arguments' key, or null. It counts as a use in an LRU cache. */
  public @Nullable OutputBiSelector<S, P, R> getMatchingSelector(S state, P parameter) {
    return matching(keySelector.apply(state, parameter));
  }

  /** Drops the selector for the arguments' key. */
  public void removeMatchingSelector(S state, P parameter) {
    remove(keySelector.apply(state, parameter));
  }

  /** The input selectors, in order. */
  public List<BiFunction<? super S, ? super P, ?>> dependencies() {
    return dependencies;
  }

  /** The function that gives each call its key. */
  public BiFunction<? super S, ? super P, ?> keySelector() {
    return keySelector;
  }

  @Override
  OutputBiSelector<S, P, R> newSelector(Definition<R> definition) {
    return new OutputBiSelector<>(dependencies, definition);
  }
}
