package dev.pathmemo.incremental.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Narrows splices down to what differs, by finding the elements that both their sides have in
 * order.
 */
public final class Alignment {
  /** How far both sides are searched for the end of an edit, before the rest is hashed. */
  private static final int NEAR = 8;

  private final Splice whole;
  private final Sameness sameness;
  private final List<Splice> found;

  /** The start of what has not been accounted for, on each side. */
  private int old;

  private int fresh;

  private Alignment(Splice whole, Sameness sameness, List<Splice> found) {
    this.whole = whole;
    this.sameness = sameness;
    this.found = found;
  }

  public static List<Splice> narrow(List<Splice> splices, Sameness sameness) {
    List<Splice> found = new ArrayList<>(splices.size());
    for (Splice splice : splices) {
      if (splice.removed().length == 1 && splice.inserted().length == 1) {
        if (!sameness.holds(splice.removed()[0], splice.inserted()[0])) {
          found.add(splice);
        }
      } else if (splice.removed().length > 0 && splice.inserted().length > 0) {
        new Alignment(splice, sameness, found).run();
      } else if (splice.growth() != 0) {
        found.add(splice);
      }
    }
    return found;
  }

  private void run() {
    @Nullable Object[] a = whole.removed();
    @Nullable Object[] b = whole.inserted();
    int oldEnd = a.length;
    int freshEnd = b.length;
    skipSame(oldEnd, freshEnd);
    while (old < oldEnd && fresh < freshEnd && sameness.holds(a[oldEnd - 1], b[freshEnd - 1])) {
      oldEnd--;
      freshEnd--;
    }
    while (old < oldEnd && fresh < freshEnd && meetNearby(oldEnd, freshEnd)) {
      skipSame(oldEnd, freshEnd);
    }
    if (old < oldEnd && fresh < freshEnd && oldEnd - old + freshEnd - fresh > NEAR) {
      alignByHash(oldEnd, freshEnd);
    }
    emitUpTo(oldEnd, freshEnd);
  }

  private void skipSame(int oldEnd, int freshEnd) {
    @Nullable Object[] a = whole.removed();
    @Nullable Object[] b = whole.inserted();
    int from = old;
    int shift = fresh - old;
    int end = Math.min(oldEnd, freshEnd - shift);
    do {
      // A loop of its own, with no call in it: it is all that the scan of a long list costs.
      while (from < end && a[from] == b[from + shift]) {
        from++;
      }
    } while (from < end && sameness.holds(a[from], b[from + shift]) && ++from < end);
    old = from;
    fresh = from + shift;
  }

  private boolean meetNearby(int oldEnd, int freshEnd) {
    for (int distance = 1; distance <= NEAR; distance++) {
      for (int skipped = 0; skipped <= distance; skipped++) {
        int i = old + skipped;
        int j = fresh + distance - skipped;
        if (i < oldEnd && j < freshEnd && sameness.holds(whole.removed()[i], whole.inserted()[j])) {
          emitUpTo(i, j);
          return true;
        }
      }
    }
    return false;
  }

  /** Keeps a longest run of common elements that are in the same order on both sides. */
  private void alignByHash(int oldEnd, int freshEnd) {
    if (freshEnd - fresh >= Matching.SAMPLED_FROM && !seemToShareRuns(oldEnd, freshEnd)) {
      return;
    }
    @Nullable Object[] gone = Arrays.copyOfRange(whole.removed(), old, oldEnd);
    @Nullable Object[] come = Arrays.copyOfRange(whole.inserted(), fresh, freshEnd);
    Matching matching =
        new Matching(gone.length, come.length).exactlyBy(sameness.between(gone, come));
    int offset = old;
    int start = fresh;
    int[] source = new int[come.length];
    int[] previous = new int[source.length];
    int[] tails = new int[source.length];
    int longest = 0;
    for (int j = 0; j < source.length; j++) {
      source[j] = matching.sourceOf(j);
      if (source[j] >= 0) {
        int low = longest > 0 && source[tails[longest - 1]] < source[j] ? longest : 0;
        for (int high = longest; low < high; ) {
          int middle = (low + high) >>> 1;
          if (source[tails[middle]] < source[j]) {
            low = middle + 1;
          } else {
            high = middle;
          }
        }
        previous[j] = low == 0 ? -1 : tails[low - 1];
        tails[low] = j;
        longest = Math.max(longest, low + 1);
      }
    }
    for (int k = longest - 1; k > 0; k--) {
      tails[k - 1] = previous[tails[k]];
    }
    for (int k = 0; k < longest; k++) {
      emitUpTo(offset + source[tails[k]], start + tails[k]);
      old++;
      fresh++;
    }
  }

  /** Not so if they are shuffled or have nothing in common. Aligning them would gain little. */
  private boolean seemToShareRuns(int oldEnd, int freshEnd) {
    Likeness single = sameness.between(whole.removed(), whole.inserted());
    Likeness withNext =
        new Likeness(
            (i, j) -> single.holds(old + i, fresh + j) && single.holds(old + i + 1, fresh + j + 1),
            i -> single.hashOfGone().applyAsInt(old + i),
            j -> single.hashOfCome().applyAsInt(fresh + j));
    return oldEnd - old > 1
        && Matching.seemsToFind(withNext, oldEnd - old - 1, freshEnd - fresh - 1);
  }

  private void emitUpTo(int oldEnd, int freshEnd) {
    if (oldEnd - old == whole.removed().length && freshEnd - fresh == whole.inserted().length) {
      found.add(whole);
    } else if (oldEnd > old || freshEnd > fresh) {
      found.add(
          new Splice(
              whole.at() + old,
              Arrays.copyOfRange(whole.removed(), old, oldEnd),
              Arrays.copyOfRange(whole.inserted(), fresh, freshEnd)));
    }
    old = oldEnd;
    fresh = freshEnd;
  }
}
