package dev.pathmemo.reselect;

import dev.pathmemo.tracker.caching.Boundary;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The two caches of a selector, and what can be asked of them.
 *
 * <p>The outer cache is keyed on the call's arguments. When it misses, the input selectors run in
 * order, and their results key the inner cache around the combiner. No lock is held meanwhile, so
 * two threads that miss at once may both run them.
 */
public abstract sealed class OutputSelectorFields<R extends @Nullable Object> extends MemoizeFields
    permits OutputSelector, OutputBiSelector {
  final Definition<R> definition;
  private final AtomicLong recomputations = new AtomicLong();
  private final AtomicLong dependencyRecomputations = new AtomicLong();
  private final ArgumentCache inner;
  private final ArgumentCache outer;
  private volatile @Nullable R lastResult;

  OutputSelectorFields(Definition<R> definition) {
    this.definition = definition;
    this.inner = ArgumentCache.of(memoize(), definition.countingIn(recomputations)::combine);
    this.outer = ArgumentCache.of(argsMemoize(), this::runInputsAndCombine);
  }

  private R runInputsAndCombine(List<?> arguments) {
    dependencyRecomputations.incrementAndGet();
    @Nullable Object[] inputResults = definition.runInputs(arguments);
    // If the outer cache tracks, the result may still hold its stand-ins, and lastResult must not.
    R result = Boundary.release(inner.<R>resultFor(inputResults));
    lastResult = result;
    definition.checker().check(inputResults, result, () -> definition.runInputs(arguments));
    return result;
  }

  @Override
  final ArgumentCache cache() {
    return outer;
  }

  /** Counts the runs of the combiner, including those in which it threw. */
  public final long recomputations() {
    return recomputations.get();
  }

  /** Sets {@link #recomputations()} to 0, and leaves the caches alone. */
  public final void resetRecomputations() {
    recomputations.set(0);
  }

  /** Counts the calls that missed the outer cache, and so ran the input selectors. */
  public final long dependencyRecomputations() {
    return dependencyRecomputations.get();
  }

  /** Sets {@link #dependencyRecomputations()} to 0, and leaves the caches alone. */
  public final void resetDependencyRecomputations() {
    dependencyRecomputations.set(0);
  }

  /** The result of the latest call that missed the outer cache and returned; null before that. */
  public final @Nullable R lastResult() {
    return lastResult;
  }

  /** The combiner, neither cached nor counted. It takes one value for each input selector. */
  public final Function<List<?>, R> resultFunc() {
    return definition::combine;
  }

  /** The combiner behind the inner cache. It takes one value for each input selector. */
  public final MemoizedFunction<List<?>, R> memoizedResultFunc() {
    return new MemoizedFunction<>(inner, List::toArray);
  }

  /** The memoizer of the inner cache. */
  public final Memoizer memoize() {
    return definition.options().memoize;
  }

  /** The memoizer of the outer cache. */
  public final Memoizer argsMemoize() {
    return definition.options().argsMemoize;
  }
}
