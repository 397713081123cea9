package dev.pathmemo.selectors;

/** What every selector offers besides being called. Not for implementing: methods may be added. */
public interface Memoized {
  /** Returns the counts so far. */
  SelectorStats stats();

  /** Forgets every result and releases every state. The counts go on. */
  void clear();
}
