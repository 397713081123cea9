package dev.pathmemo.incremental;

import dev.pathmemo.incremental.structure.Matching;
import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.structure.Splice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns splices into single changes. Each element that leaves or comes has a place in one row of
 * places, and its index at any moment is the number of filled places and unchanged elements before
 * it.
 */
final class Changes<E extends @Nullable Object> {
  private final List<Splice> splices;

  /**
   * A Fenwick tree of the filled places. Each offset of a splice has two: the old element's, then
   * the new one's.
   */
  private final int[] filled;

  /** For each removed element, its place and the unchanged elements before it. */
  private final int[] places;

  private final int[] unchangedBefore;

  Changes(List<Splice> splices) {
    this.splices = splices;
    this.filled = new int[1 + 2 * splices.stream().mapToInt(Changes::widthOf).sum()];
    this.places = new int[splices.stream().mapToInt(splice -> splice.removed().length).sum()];
    this.unchangedBefore = new int[places.length];
    int removed = 0;
    int start = 0;
    for (Splice splice : splices) {
      for (int i = 0, unchanged = splice.at() - removed;
          i < splice.removed().length;
          i++, removed++) {
        places[removed] = start + 2 * i;
        unchangedBefore[removed] = unchanged;
        fill(places[removed], 1);
      }
      start += 2 * widthOf(splice);
    }
  }

  List<ListDiff.Change<E>> list() {
    @Nullable Object[] gone = Splice.allRemoved(splices);
    @Nullable Object[] come = Splice.allInserted(splices);
    Matching moves =
        new Matching(gone.length, come.length).exactlyBy(Sameness.VALUE.between(gone, come));
    List<ListDiff.Change<E>> changes = new ArrayList<>();
    int removed = 0;
    int inserted = 0;
    int start = 0;
    for (Splice splice : splices) {
      int unchanged = splice.at() - removed;
      for (int i = 0; i < widthOf(splice); i++) {
        int place = start + 2 * i;
        boolean leaves = i < splice.removed().length && !moves.isTaken(removed + i);
        boolean comes = i < splice.inserted().length;
        int source = comes ? moves.sourceOf(inserted + i) : -1;
        int index = unchanged + filledBefore(place);
        if (leaves && comes && source < 0) {
          changes.add(
              new ListDiff.Update<>(
                  index, element(splice.removed()[i]), element(splice.inserted()[i])));
          continue;
        }
        if (leaves) {
          changes.add(new ListDiff.Remove<>(index, element(splice.removed()[i])));
          fill(place, -1);
        }
        if (comes) {
          changes.add(arrive(element(splice.inserted()[i]), source, place + 1, unchanged));
        }
      }
      removed += splice.removed().length;
      inserted += splice.inserted().length;
      start += 2 * widthOf(splice);
    }
    return Collections.unmodifiableList(changes);
  }

  private ListDiff.Change<E> arrive(E element, int source, int place, int unchanged) {
    int from = source < 0 ? -1 : unchangedBefore[source] + filledBefore(places[source]);
    if (source >= 0) {
      fill(places[source], -1);
    }
    int to = unchanged + filledBefore(place);
    fill(place, 1);
    return source < 0 ? new ListDiff.Insert<>(to, element) : new ListDiff.Move<>(from, to, element);
  }

  private void fill(int place, int difference) {
    for (int i = place + 1; i < filled.length; i += i & -i) {
      filled[i] += difference;
    }
  }

  private int filledBefore(int place) {
    int count = 0;
    for (int i = place; i > 0; i -= i & -i) {
      count += filled[i];
    }
    return count;
  }

  @SuppressWarnings({"unchecked", "NullAway"})
  private E element(@Nullable Object element) {
    return (E) element;
  }

  private static int widthOf(Splice splice) {
    return Math.max(splice.removed().length, splice.inserted().length);
  }
}
