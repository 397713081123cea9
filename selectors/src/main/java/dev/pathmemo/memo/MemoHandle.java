package dev.pathmemo.memo;

/** What every memoized function offers besides being called. Not for implementing. */
public interface MemoHandle {
  /** Returns the counts so far. */
  MemoStats stats();

  /** Forgets every result, including those still being computed. The counts go on. */
  void clear();
}
