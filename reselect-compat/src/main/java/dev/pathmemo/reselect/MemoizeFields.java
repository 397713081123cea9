package dev.pathmemo.reselect;

/** What a memoizer adds to a function. On a selector, these concern the outer cache alone. */
public abstract sealed class MemoizeFields
    permits MemoizedFunction, MemoizedBiFunction, OutputSelectorFields {
  MemoizeFields() {}

  abstract ArgumentCache cache();

  /**
   * Forgets every result, and sets {@link #resultsCount()} to 0. To make a selector's combiner run
   * again, clear its {@link OutputSelectorFields#memoizedResultFunc()} too.
   */
  public final void clearCache() {
    cache().clear();
    resetResultsCount();
  }

  /**
   * Counts the results that were computed, less those that a {@code resultEqualityCheck} replaced
   * with an older one.
   */
  public final long resultsCount() {
    return cache().results.get();
  }

  /** Sets {@link #resultsCount()} to 0, and leaves the cache alone. */
  public final void resetResultsCount() {
    cache().results.set(0);
  }
}
