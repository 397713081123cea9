package dev.pathmemo.incremental;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the single changes of a diff with keys: removals, moves, and then all the rest. */
final class KeyedChanges<E extends @Nullable Object> {
  private final Pairing<E> pairing;
  private final List<ListDiff.Change<E>> changes = new ArrayList<>();

  private KeyedChanges(Pairing<E> pairing) {
    this.pairing = pairing;
  }

  static <E extends @Nullable Object> List<ListDiff.Change<E>> of(Pairing<E> pairing) {
    KeyedChanges<E> all = new KeyedChanges<>(pairing);
    all.remove();
    all.move();
    all.insertAndUpdate();
    return Collections.unmodifiableList(all.changes);
  }

  private void remove() {
    for (int g = pairing.goneCount() - 1; g >= 0; g--) {
      if (pairing.targetOf(g) < 0) {
        changes.add(new ListDiff.Remove<>(pairing.oldIndex(g), pairing.gone(g)));
      }
    }
  }

  /**
   * The elements that do not move cut the list into gaps. Movers go in their new order, each to the
   * start of its gap but behind those that have arrived. So an index is the sum of a gap's number,
   * of earlier arrivals and of movers that still wait.
   */
  private void move() {
    int[] oldGaps = new int[pairing.goneCount()];
    FilledPlaces waiting = new FilledPlaces(oldGaps.length);
    for (int g = 0, left = 0; g < oldGaps.length; g++) {
      oldGaps[g] = pairing.oldIndex(g) - left;
      if (pairing.leaves(g)) {
        left++;
        if (pairing.targetOf(g) >= 0) {
          waiting.fill(g);
        }
      }
    }
    int[] newGaps = new int[pairing.comeCount()];
    int moved = 0;
    for (int c = 0, arrived = 0; c < newGaps.length; c++) {
      if (!pairing.arrives(c)) {
        continue;
      }
      int gap = pairing.newIndex(c) - arrived++;
      int g = pairing.sourceOf(c);
      if (g >= 0) {
        int from = oldGaps[g] + countBelow(newGaps, moved, oldGaps[g] + 1) + waiting.before(g);
        waiting.empty(g);
        int to = gap + moved + waiting.before(countBelow(oldGaps, oldGaps.length, gap));
        newGaps[moved++] = gap;
        changes.add(new ListDiff.Move<>(from, to, pairing.gone(g)));
      }
    }
  }

  private void insertAndUpdate() {
    for (int c = 0; c < pairing.comeCount(); c++) {
      int g = pairing.sourceOf(c);
      if (g < 0) {
        changes.add(new ListDiff.Insert<>(pairing.newIndex(c), pairing.come(c)));
      } else if (pairing.differs(c)) {
        changes.add(new ListDiff.Update<>(pairing.newIndex(c), pairing.gone(g), pairing.come(c)));
      }
    }
  }

  private static int countBelow(int[] ascending, int length, int bound) {
    int low = 0;
    for (int high = length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] < bound) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
