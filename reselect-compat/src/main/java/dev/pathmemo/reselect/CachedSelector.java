package dev.pathmemo.reselect;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A selector of the state that has separate caches for each key, made by {@link Reselect}. */
public final class CachedSelector<S extends @Nullable Object, R extends @Nullable Object>
    extends CachedSelectorFields<OutputSelector<S, R>, R> implements Function<S, R> {
  private final List<Function<? super S, ?>> dependencies;
  private final Function<? super S, ?> keySelector;

  CachedSelector(
      OutputSelector<S, R> template,
      Function<? super S, ?> keySelector,
      CacheObject<OutputSelector<S, R>> cache) {
    super(requireNonNull(template, "template").definition, cache);
    this.dependencies = template.dependencies();
    this.keySelector = requireNonNull(keySelector, "keySelector");
  }

  @Override
  public R apply(S state) {
    return selectorFor(keySelector.apply(state)).apply(state);
  }

  /** Returns the selector for the state's key, or null. It counts as a use in an LRU cache. */
  public @Nullable OutputSelector<S, R> getMatchingSelector(S state) {
    return matching(keySelector.apply(state));
  }

  /** Drops the selector for the state's key. */
  public void removeMatchingSelector(S state) {
    remove(keySelector.apply(state));
  }

  /** The input selectors, in order. */
  public List<Function<? super S, ?>> dependencies() {
    return dependencies;
  }

  /** The function that gives each call its key. */
  public Function<? super S, ?> keySelector() {
    return keySelector;
  }

  @Override
  OutputSelector<S, R> newSelector(Definition<R> definition) {
    return new OutputSelector<>(dependencies, definition);
  }
}
