package dev.pathmemo.incremental.operator;

import org.jspecify.annotations.Nullable;

/** A cell that a pass removes, adds or replaces. The two cells of a replacement share a label. */
final class Draft {
  /** Among the old cells: the index of its own, or of the one that it goes before. */
  final int index;

  final @Nullable Cell before;
  final @Nullable Cell after;

  /** An old cell whose results serve the new one at each step that gets the same instance. */
  final @Nullable Cell previous;

  Draft(int index, @Nullable Cell before, @Nullable Cell after, @Nullable Cell previous) {
    this.index = index;
    this.before = before;
    this.after = after;
    this.previous = previous;
  }
}
