package dev.pathmemo.incremental.operator;

import org.jspecify.annotations.Nullable;

/** A cell that a pass removes, adds or replaces. The two cells of a replacement share a label. */
final class Draft {
  /** Among the old cells: the index of its own, or of the one that it goes before. */
  final int index;

  final @Nullable Cell before;
  final @Nullable Cell after;

  /** The draft whose old cell had the element that this one's new cell has come to. */
  @Nullable Draft donor;

  /** The last step whose result another draft, or this one, has taken over from the old cell. */
  int lentAt = -1;

  Draft(int index, @Nullable Cell before, @Nullable Cell after) {
    this.index = index;
    this.before = before;
    this.after = after;
  }
}
