package dev.pathmemo.incremental.structure;

/**
 * An element of a rope that is ordered first by a number. The rope keeps those numbers in its own
 * arrays, so a search need not fetch the elements from memory.
 */
public interface Marked {
  /** Within half the range of a long on each side, so that no difference overflows. */
  long mark();
}
