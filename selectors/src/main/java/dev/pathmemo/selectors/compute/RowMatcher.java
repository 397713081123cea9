package dev.pathmemo.selectors.compute;

import dev.pathmemo.tracker.caching.Elements;
import dev.pathmemo.tracker.caching.Inputs;
import dev.pathmemo.tracker.caching.Nesting;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds, for each element of a new list, an old element whose row is right for it too: the same
 * instance wherever it has moved, or else one that has left the list and differs only in what its
 * row did not read.
 */
final class RowMatcher {
  /** How far either side of a guess the elements that have left are tried for one that is new. */
  private static final int TRIES = 8;

  private static final int NONE = -1;

  private final @Nullable Object[] before;
  private final Elements usages;
  private final @Nullable Object[] after;
  private final int[] sources;
  private @Nullable Map<@Nullable Object, Integer> byEquals;

  RowMatcher(@Nullable Object[] before, Elements usages, @Nullable Object[] after) {
    this.before = before;
    this.usages = usages;
    this.after = after;
    this.sources = new int[after.length];
  }

  /** For a negative source, the old row that the element has taken the place of; or -1. */
  static int replacedRow(int source) {
    return -source - 2;
  }

  /** Returns for each new element the index of the row to reuse, or a negative number. */
  int[] match(@Nullable Object @Nullable [] oldKeys, @Nullable Object @Nullable [] newKeys) {
    int start = 0;
    int oldEnd = before.length;
    int newEnd = after.length;
    while (start < oldEnd && start < newEnd && before[start] == after[start]) {
      sources[start] = start;
      start++;
    }
    while (start < oldEnd && start < newEnd && before[oldEnd - 1] == after[newEnd - 1]) {
      sources[--newEnd] = --oldEnd;
    }
    int[] gone = matchMoved(start, oldEnd, newEnd);
    Map<@Nullable Object, Integer> goneByKey = new HashMap<>();
    for (int i = 0; oldKeys != null && i < gone.length; i++) {
      goneByKey.put(oldKeys[gone[i]], i);
    }
    // Edits keep their order, so the best guess is the element after the last one that was
    // replaced.
    int guess = 0;
    for (int i = start; i < newEnd; i++) {
      if (sources[i] == NONE) {
        guess =
            matchEdited(
                i, gone, newKeys == null ? guess : goneByKey.getOrDefault(newKeys[i], guess));
      }
    }
    return sources;
  }

  /** Matches the same instances and equal values, and returns the old indexes left over. */
  private int[] matchMoved(int start, int oldEnd, int newEnd) {
    IdentityHashMap<@Nullable Object, Integer> objects = new IdentityHashMap<>(oldEnd - start);
    Map<@Nullable Object, Integer> values = new HashMap<>();
    for (int i = start; i < oldEnd; i++) {
      Integer unused =
          Inputs.isValue(before[i]) ? values.put(before[i], i) : objects.put(before[i], i);
    }
    BitSet kept = new BitSet();
    for (int i = start; i < newEnd; i++) {
      Integer source = Inputs.isValue(after[i]) ? values.get(after[i]) : objects.get(after[i]);
      sources[i] = source != null && Inputs.same(before[source], after[i]) ? source : NONE;
      if (sources[i] != NONE) {
        kept.set(sources[i]);
      }
    }
    return IntStream.range(start, oldEnd).filter(i -> !kept.get(i)).toArray();
  }

  /**
   * Tries the leftovers around a guess, nearest first, and returns the guess for the next element.
   */
  private int matchEdited(int index, int[] gone, int guess) {
    for (int attempt = 0; attempt <= 2 * TRIES; attempt++) {
      int candidate = guess + (attempt % 2 == 0 ? attempt / 2 : -(attempt + 1) / 2);
      if (candidate >= 0
          && candidate < gone.length
          && usages.matches(gone[candidate], before[gone[candidate]], after[index])) {
        sources[index] = gone[candidate];
        return candidate + 1;
      }
    }
    // A reloaded element may lie far from the guess.
    Integer equal =
        gone.length > TRIES
            ? Nesting.unrecorded(() -> goneByEquals(gone).get(Inputs.unwrap(after[index])))
            : null;
    if (equal != null && usages.matches(gone[equal], before[gone[equal]], after[index])) {
      sources[index] = gone[equal];
      return equal + 1;
    }
    sources[index] = guess < gone.length ? replacedRow(gone[guess]) : NONE;
    return Math.min(guess + 1, gone.length);
  }

  private Map<@Nullable Object, Integer> goneByEquals(int[] gone) {
    if (byEquals == null) {
      byEquals = new HashMap<>();
      for (int i = gone.length - 1; i >= 0; i--) {
        byEquals.put(Inputs.unwrap(before[gone[i]]), i);
      }
    }
    return byEquals;
  }
}
