package dev.pathmemo.incremental.structure;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Pairs the elements that come to a sequence with those that have gone, each at most once.
 *
 * <p>Edits mostly keep the order or reverse it, so that is tried first, and only the rest is
 * hashed. Hashing can cost more than a cheap function, so a large rest is sampled beforehand.
 */
public final class Matching {
  /** From this many elements on, a sample decides whether they are hashed. */
  public static final int SAMPLED_FROM = 2048;

  /** If half of the elements have a match, so many probes miss them all once in 65,000 times. */
  private static final int PROBES = 16;

  private static final int FEW_PAIRS = 256;

  /** How far from its expected place an element is looked for. */
  private static final int NEAR = 8;

  /** In a long run of new elements, only one in so many is looked for out of place. */
  private static final int RETRY = 64;

  private final int goneCount;
  private final int comeCount;

  // Empty until they are needed.
  private int[] sources = {};
  private boolean[] isTaken = {};

  private int pairs;

  /** Takes the number of each. */
  public Matching(int gone, int come) {
    goneCount = gone;
    comeCount = come;
  }

  /** The index of the element that this one takes over from, or -1. */
  public int sourceOf(int come) {
    return pairs == 0 ? -1 : sources[come];
  }

  public boolean isTaken(int gone) {
    return pairs > 0 && isTaken[gone];
  }

  /** The number of pairs. */
  public int size() {
    return pairs;
  }

  /** Pairs what is left, and misses no two that are alike and have one hash. */
  public Matching exactlyBy(Likeness likeness) {
    return pair(likeness, false);
  }

  /** As above, but it may miss those that lie among very many that are like no other. */
  public Matching by(Likeness likeness) {
    return pair(likeness, true);
  }

  /** Whether a sample finds two that are alike, among so many of each. */
  public static boolean seemsToFind(Likeness likeness, int gone, int come) {
    for (int probe = 0; probe < PROBES; probe++) {
      int place = (int) ((long) Math.min(gone, come) * probe / PROBES);
      if (likeness.holds(place, place) || likeness.holds(gone - 1 - place, come - 1 - place)) {
        return true;
      }
    }
    // Every k-th old one is hashed, and runs of k new ones are looked up. So each run that has been
    // there before meets one, at the cost of the root of their number.
    int stride = Math.max(1, (int) Math.sqrt((double) gone / PROBES));
    HashedElements table =
        new HashedElements(
            likeness, IntStream.range(0, gone / stride).map(i -> i * stride).toArray());
    for (int probe = 0; probe < PROBES; probe++) {
      int from = (int) ((long) come * probe / PROBES);
      for (int j = from; j < Math.min(from + stride, come); j++) {
        if (table.remove(j, likeness.hashOfCome().applyAsInt(j)) >= 0) {
          return true;
        }
      }
    }
    return false;
  }

  private Matching pair(Likeness likeness, boolean mayGiveUp) {
    if (pairs == Math.min(goneCount, comeCount)
        || (pairs == 0 && mayGiveUp && isHopeless(likeness, goneCount, comeCount))) {
      return this;
    }
    if (sources.length == 0) {
      sources = new int[comeCount];
      isTaken = new boolean[goneCount];
      Arrays.fill(sources, -1);
    }
    int[] gone = goneLeft();
    int[] come = comeLeft();
    if ((long) gone.length * come.length > FEW_PAIRS) {
      int before = pairs;
      followOrder(likeness, gone, come);
      gone = pairs == before ? gone : goneLeft();
      come = pairs == before ? come : comeLeft();
    }
    if ((long) gone.length * come.length <= FEW_PAIRS || Math.min(gone.length, come.length) <= 2) {
      tryAll(likeness, gone, come);
    } else if (!mayGiveUp || !isHopeless(likeness.among(gone, come), gone.length, come.length)) {
      HashedElements table = new HashedElements(likeness, gone);
      int[] hashes = new int[come.length];
      // A short loop of its own, in which the elements are fetched together.
      for (int j = 0; j < come.length; j++) {
        hashes[j] = likeness.hashOfCome().applyAsInt(come[j]);
      }
      for (int j = 0; j < come.length; j++) {
        take(table.remove(come[j], hashes[j]), come[j]);
      }
    }
    return this;
  }

  private static boolean isHopeless(Likeness likeness, int gone, int come) {
    return come >= SAMPLED_FROM && !seemsToFind(likeness, gone, come);
  }

  private void tryAll(Likeness likeness, int[] gone, int[] come) {
    for (int fresh : come) {
      for (int i = 0; i < gone.length && sources[fresh] < 0; i++) {
        take(!isTaken[gone[i]] && likeness.holds(gone[i], fresh) ? gone[i] : -1, fresh);
      }
    }
  }

  private void followOrder(Likeness likeness, int[] gone, int[] come) {
    int step = 1;
    int misses = 0;
    for (int j = 0, expected = 0; j < come.length; j++, expected += step) {
      int found = fits(likeness, gone, expected, come[j]) ? expected : -1;
      if (found < 0
          && misses % RETRY < (misses < RETRY ? NEAR : 1)
          // If the next one is in its place, this one has only been replaced.
          && !(j + 1 < come.length && fits(likeness, gone, expected + step, come[j + 1]))) {
        found = searchNear(likeness, gone, expected, come[j]);
        if (found < 0 && fits(likeness, gone, gone.length - 1 - j, come[j])) {
          found = gone.length - 1 - j;
          step = -1;
        }
      }
      if (found >= 0) {
        take(gone[found], come[j]);
        expected = found;
      }
      misses = found >= 0 ? 0 : misses + 1;
    }
  }

  private int searchNear(Likeness likeness, int[] gone, int expected, int fresh) {
    for (int distance = 1; distance <= NEAR; distance++) {
      if (fits(likeness, gone, expected - distance, fresh)) {
        return expected - distance;
      }
      if (fits(likeness, gone, expected + distance, fresh)) {
        return expected + distance;
      }
    }
    return -1;
  }

  private boolean fits(Likeness likeness, int[] gone, int place, int fresh) {
    return place >= 0
        && place < gone.length
        && !isTaken[gone[place]]
        && likeness.holds(gone[place], fresh);
  }

  private void take(int gone, int come) {
    if (gone >= 0) {
      sources[come] = gone;
      isTaken[gone] = true;
      pairs++;
    }
  }

  private int[] goneLeft() {
    int[] left = new int[isTaken.length - pairs];
    for (int i = 0, next = 0; next < left.length; i++) {
      left[next] = i;
      next += isTaken[i] ? 0 : 1;
    }
    return left;
  }

  private int[] comeLeft() {
    int[] left = new int[sources.length - pairs];
    for (int i = 0, next = 0; next < left.length; i++) {
      left[next] = i;
      next += sources[i] >= 0 ? 0 : 1;
    }
    return left;
  }
}
