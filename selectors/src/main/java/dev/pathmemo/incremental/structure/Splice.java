package dev.pathmemo.incremental.structure;

import org.jspecify.annotations.Nullable;

/**
 * One change of a sequence. A list of them is in ascending order, and does not overlap.
 *
 * @param at the index in the sequence before any of them
 */
@SuppressWarnings("ArrayRecordComponent")
public record Splice(int at, @Nullable Object[] removed, @Nullable Object[] inserted) {
  public static final @Nullable Object[] NOTHING = {};

  public static Splice replacing(int at, @Nullable Object removed, @Nullable Object inserted) {
    return new Splice(at, new Object[] {removed}, new Object[] {inserted});
  }

  /** The index after the last one that is removed. */
  public int end() {
    return at + removed.length;
  }

  public int growth() {
    return inserted.length - removed.length;
  }
}
