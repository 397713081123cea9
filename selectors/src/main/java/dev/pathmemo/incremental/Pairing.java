package dev.pathmemo.incremental;

import dev.pathmemo.incremental.structure.Matching;
import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.structure.Splice;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of each element that a diff's splices touch. Those that they take out are "gone",
 * those that they put in have "come", and each kind is numbered from zero. A pair is one row before
 * and after. It either stays between the same neighbours, or moves.
 */
final class Pairing<E extends @Nullable Object> {
  private final @Nullable Object[] gone;
  private final @Nullable Object[] come;
  private final int[] oldIndexes;
  private final int[] newIndexes;

  /** The other one of the pair, or -1. */
  private final int[] targets;

  private final int[] sources;

  // By the number of the one that has come.
  private final boolean[] stays;
  private final boolean[] differs;

  /** Starts with no pairs. */
  Pairing(List<Splice> splices) {
    gone = Splice.allRemoved(splices);
    come = Splice.allInserted(splices);
    oldIndexes = new int[gone.length];
    newIndexes = new int[come.length];
    targets = new int[gone.length];
    sources = new int[come.length];
    stays = new boolean[come.length];
    differs = new boolean[come.length];
    Arrays.fill(targets, -1);
    Arrays.fill(sources, -1);
    int g = 0;
    int c = 0;
    for (Splice splice : splices) {
      int start = splice.at() - g + c;
      for (int i = 0; i < splice.removed().length; i++) {
        oldIndexes[g++] = splice.at() + i;
      }
      for (int i = 0; i < splice.inserted().length; i++) {
        newIndexes[c++] = start + i;
      }
    }
  }

  /** Without keys: the same element has moved, and any other replaces the one in its place. */
  static <E extends @Nullable Object> Pairing<E> byPlace(List<Splice> splices) {
    Pairing<E> pairing = new Pairing<>(splices);
    Matching moves =
        new Matching(pairing.goneCount(), pairing.comeCount())
            .exactlyBy(Sameness.VALUE.between(pairing.gone, pairing.come));
    int g = 0;
    int c = 0;
    for (Splice splice : splices) {
      for (int i = 0; i < splice.inserted().length; i++, c++) {
        if (moves.sourceOf(c) >= 0) {
          pairing.pair(moves.sourceOf(c), c);
        } else if (i < splice.removed().length && !moves.isTaken(g + i)) {
          pairing.pair(g + i, c);
          pairing.stays[c] = true;
          pairing.differs[c] = true;
        }
      }
      g += splice.removed().length;
    }
    return pairing;
  }

  void pair(int g, int c) {
    targets[g] = c;
    sources[c] = g;
  }

  /** Notes which pairs differ, and lets as many stay as are in the same order on both sides. */
  void settle(BiPredicate<@Nullable Object, @Nullable Object> isUnchanged) {
    int[] previous = new int[come.length];
    // The last pair of the best ascending run of each length.
    int[] tails = new int[come.length];
    int longest = 0;
    for (int c = 0; c < come.length; c++) {
      int g = sources[c];
      differs[c] = g >= 0 && !isUnchanged.test(gone[g], come[c]);
      // With another number of untouched elements before it, it has passed one of them.
      if (g < 0 || oldIndexes[g] - g != newIndexes[c] - c) {
        continue;
      }
      int low = longest > 0 && sources[tails[longest - 1]] < g ? longest : 0;
      for (int high = longest; low < high; ) {
        int middle = (low + high) >>> 1;
        if (sources[tails[middle]] < g) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      previous[c] = low == 0 ? -1 : tails[low - 1];
      tails[low] = c;
      longest = Math.max(longest, low + 1);
    }
    for (int c = longest == 0 ? -1 : tails[longest - 1]; c >= 0; c = previous[c]) {
      stays[c] = true;
    }
  }

  int goneCount() {
    return gone.length;
  }

  int comeCount() {
    return come.length;
  }

  @SuppressWarnings({"unchecked", "NullAway"})
  E gone(int g) {
    return (E) gone[g];
  }

  @SuppressWarnings({"unchecked", "NullAway"})
  E come(int c) {
    return (E) come[c];
  }

  int oldIndex(int g) {
    return oldIndexes[g];
  }

  int newIndex(int c) {
    return newIndexes[c];
  }

  int targetOf(int g) {
    return targets[g];
  }

  int sourceOf(int c) {
    return sources[c];
  }

  /** Whether it is removed or moves. */
  boolean leaves(int g) {
    return targets[g] < 0 || !stays[targets[g]];
  }

  /** Whether it is new or has moved. */
  boolean arrives(int c) {
    return !stays[c];
  }

  boolean differs(int c) {
    return differs[c];
  }

  boolean changesNothing() {
    for (int c = 0; c < come.length; c++) {
      if (!stays[c] || differs[c]) {
        return false;
      }
    }
    return gone.length == come.length;
  }

  /** Takes and gives an index of a whole list. Gives -1 for an element that is removed. */
  int indexAfter(int index) {
    int g = Arrays.binarySearch(oldIndexes, index);
    if (g >= 0) {
      return targets[g] < 0 ? -1 : newIndexes[targets[g]];
    }
    int untouchedBefore = index - ~g;
    int low = 0;
    for (int high = come.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (newIndexes[middle] - middle <= untouchedBefore) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return untouchedBefore + low;
  }
}
