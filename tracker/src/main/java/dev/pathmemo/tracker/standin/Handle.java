package dev.pathmemo.tracker.standin;

/** Ties a stand-in to its original and to the run that made it. */
public interface Handle {
  /** Returns the original. */
  Object original();

  /** Returns the original, and makes the run depend on its identity. */
  Object release();

  /**
   * Returns the original, for a method that no view answers. Reads of woven parts may stay seen.
   */
  default Object handOver() {
    return release();
  }
}
