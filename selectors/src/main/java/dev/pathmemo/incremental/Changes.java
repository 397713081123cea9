package dev.pathmemo.incremental;

import dev.pathmemo.incremental.structure.Splice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lists the single changes of a diff without keys. Each element that leaves or comes has a place in
 * one row of places, and its index at any moment is the number of filled places and unchanged
 * elements before it.
 */
final class Changes<E extends @Nullable Object> {
  private final List<Splice> splices;

  /** Each offset of a splice has two places: the old element's, then the new one's. */
  private final FilledPlaces filled;

  /** For each removed element, its place and the unchanged elements before it. */
  private final int[] places;

  private final int[] unchangedBefore;

  Changes(List<Splice> splices) {
    this.splices = splices;
    this.filled = new FilledPlaces(2 * splices.stream().mapToInt(Changes::widthOf).sum());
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
        filled.fill(places[removed]);
      }
      start += 2 * widthOf(splice);
    }
  }

  List<ListDiff.Change<E>> list(Pairing<E> pairing) {
    List<ListDiff.Change<E>> changes = new ArrayList<>();
    int removed = 0;
    int inserted = 0;
    int start = 0;
    for (Splice splice : splices) {
      int unchanged = splice.at() - removed;
      for (int i = 0; i < widthOf(splice); i++) {
        int place = start + 2 * i;
        boolean leaves = i < splice.removed().length && pairing.targetOf(removed + i) < 0;
        boolean comes = i < splice.inserted().length;
        int source = comes ? pairing.sourceOf(inserted + i) : -1;
        int index = unchanged + filled.before(place);
        if (comes && !pairing.arrives(inserted + i)) {
          changes.add(
              new ListDiff.Update<>(index, pairing.gone(removed + i), pairing.come(inserted + i)));
          continue;
        }
        if (leaves) {
          changes.add(new ListDiff.Remove<>(index, pairing.gone(removed + i)));
          filled.empty(place);
        }
        if (comes) {
          changes.add(arrive(pairing.come(inserted + i), source, place + 1, unchanged));
        }
      }
      removed += splice.removed().length;
      inserted += splice.inserted().length;
      start += 2 * widthOf(splice);
    }
    return Collections.unmodifiableList(changes);
  }

  private ListDiff.Change<E> arrive(E element, int source, int place, int unchanged) {
    int from = source < 0 ? -1 : unchangedBefore[source] + filled.before(places[source]);
    if (source >= 0) {
      filled.empty(places[source]);
    }
    int to = unchanged + filled.before(place);
    filled.fill(place);
    return source < 0 ? new ListDiff.Insert<>(to, element) : new ListDiff.Move<>(from, to, element);
  }

  private static int widthOf(Splice splice) {
    return Math.max(splice.removed().length, splice.inserted().length);
  }
}
