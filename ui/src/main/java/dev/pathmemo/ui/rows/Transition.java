package dev.pathmemo.ui.rows;

import dev.pathmemo.incremental.ListDiff;
import dev.pathmemo.incremental.ListDiff.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The step from one list on screen to the next, as patches from the top down. */
public final class Transition<E> {
  private final List<? extends E> before;
  private final List<? extends E> after;
  private final ListDiff<E> diff;
  private final List<Patch> patches = new ArrayList<>();

  Transition(
      List<? extends E> before, List<? extends E> after, ListDiff<E> diff, List<Range<E>> ranges) {
    this.before = before;
    this.after = after;
    this.diff = diff;
    // The removals come first and from the end, so both kinds are read outwards from their border.
    int next = (int) ranges.stream().filter(range -> range.kind() == Range.Kind.REMOVE).count();
    int removal = next - 1;
    int growth = 0;
    while (removal >= 0 || next < ranges.size()) {
      boolean removes =
          next == ranges.size()
              || (removal >= 0 && ranges.get(removal).index() + growth <= ranges.get(next).index());
      Range<E> range = ranges.get(removes ? removal-- : next++);
      int index = removes ? range.index() + growth : range.index();
      int removed = range.before().size();
      int added = range.after().size();
      if (range.kind() == Range.Kind.UPDATE) {
        // Rows that are removed may lie between two that are updated, and part them.
        while (removal >= 0 && ranges.get(removal).index() + growth < index + added) {
          Range<E> between = ranges.get(removal--);
          int count = between.index() + growth - index;
          patches.add(new Patch(index - growth, count, index, count));
          index += count;
          added -= count;
          patches.add(new Patch(between.index(), between.before().size(), index, 0));
          growth -= between.before().size();
        }
        removed = added;
      }
      patches.add(new Patch(index - growth, removed, index, added));
      growth += added - removed;
    }
  }

  public List<? extends E> before() {
    return before;
  }

  public List<? extends E> after() {
    return after;
  }

  /** A row that moves is removed by one and inserted by another. */
  public List<Patch> patches() {
    return patches;
  }

  /** Whether each row keeps its index. */
  public boolean onlyUpdates() {
    return patches.stream().allMatch(Patch::isUpdate);
  }

  /** The new index of a row, or -1 if it has gone or was no row. */
  public int follow(int index) {
    return index < 0 || index >= before.size() ? -1 : diff.indexAfter(index);
  }

  /** As {@link #follow}, but a row that has gone leaves its place to a neighbour, if any. */
  public int followOrNear(int index) {
    int target = follow(index);
    return target >= 0 || index < 0 ? target : Math.min(placeOf(index), after.size() - 1);
  }

  /** Whether a row is removed or moves, as opposed to being shifted by others. */
  boolean leaves(int index) {
    Patch patch = lastPatchUpTo(index);
    return !patch.isUpdate() && index < patch.oldEnd();
  }

  /** How many rows move. */
  long moves() {
    return patches.stream()
        .filter(patch -> !patch.isUpdate())
        .flatMapToInt(patch -> IntStream.range(patch.oldIndex(), patch.oldEnd()))
        .filter(index -> follow(index) >= 0)
        .count();
  }

  /** The new index of the place between a row's old neighbours. */
  int placeOf(int index) {
    Patch patch = lastPatchUpTo(index);
    return leaves(index) ? patch.newIndex() : index - patch.oldEnd() + patch.newEnd();
  }

  private Patch lastPatchUpTo(int index) {
    int low = 0;
    for (int high = patches.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (patches.get(middle).oldIndex() <= index) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0 ? new Patch(0, 0, 0, 0) : patches.get(low - 1);
  }
}
