package dev.pathmemo.selectors;

/** What every selector offers besides being called. Not for implementing: methods may be added. */
public interface Memoized {
  /** Returns the name from the options, or else the place where the selector was made. */
  String name();

  /** Returns the counts so far. */
  SelectorStats stats();

  /**
   * Says why the function last ran, what it depends on, and where that is coarser than it might be.
   */
  Explanation explain();

  /** Forgets every result and releases every state. The counts go on. */
  void clear();
}
