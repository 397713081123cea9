package dev.pathmemo.incremental.structure;

import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Elements that have left their places, each to be found again once. */
public final class Pool {
  private static final int FEW = 8;

  private final @Nullable Object[] elements;
  private final int from;
  private final Sameness sameness;

  /** Open addressing: 1 + an index from {@link #from}. Null if there are few enough to search. */
  private final int @Nullable [] slots;

  /** For each element, the next that is the same, as in the slots; or -1 once it is taken. */
  private final int[] next;

  /** For the first of several that are the same, the earliest that has not been taken. */
  private final int[] waiting;

  public Pool(@Nullable Object[] elements, int from, int to, Sameness sameness) {
    this.elements = elements;
    this.from = from;
    this.sameness = sameness;
    this.next = new int[to - from];
    this.waiting = to - from <= FEW ? next : new int[to - from];
    this.slots = to - from <= FEW ? null : new int[Integer.highestOneBit(to - from) * 4];
    for (int i = to - from - 1; slots != null && i >= 0; i--) {
      int slot = slotOf(elements[from + i], slots);
      next[i] = slots[slot];
      slots[slot] = i + 1;
      waiting[i] = i + 1;
    }
  }

  /** All that some splices remove. Its indexes count through them. */
  public static Pool of(List<Splice> splices, Sameness sameness) {
    @Nullable Object[] all = Splice.allRemoved(splices);
    return new Pool(all, 0, all.length, sameness);
  }

  /**
   * Guesses for each element that comes which one it succeeds: the same instance, or else the
   * earliest with the same hash. None is given twice.
   *
   * @return indexes of those that are gone, and -1 where there is none
   */
  public static int[] pair(
      @Nullable Object[] gone, @Nullable Object[] come, ToIntFunction<@Nullable Object> hash) {
    int[] found = new int[come.length];
    if (gone.length == 1 && come.length == 1) {
      return found;
    }
    Pool instances = new Pool(gone, 0, gone.length, Sameness.INSTANCE);
    int moved = 0;
    for (int i = 0; i < come.length; i++) {
      found[i] = instances.take(come[i]);
      moved += found[i] < 0 ? 0 : 1;
    }
    if (moved == Math.min(gone.length, come.length)) {
      return found;
    }
    @Nullable Object[] hashes = new Object[gone.length];
    for (int i = 0; i < gone.length; i++) {
      hashes[i] = instances.isTaken(i) ? null : hash.applyAsInt(gone[i]);
    }
    Pool alike = new Pool(hashes, 0, hashes.length, Sameness.VALUE);
    for (int i = 0; i < come.length; i++) {
      if (found[i] < 0) {
        found[i] = alike.take(hash.applyAsInt(come[i]));
      }
    }
    return found;
  }

  /** Returns the index of such an element, which stays in the pool; or -1. Not after a take. */
  public int find(@Nullable Object element) {
    int found = slots == null ? search(element) : slots[slotOf(element, slots)] - 1;
    return found < 0 ? -1 : from + found;
  }

  /** Returns the index of the earliest such element that is left, or -1. */
  public int take(@Nullable Object element) {
    int found = slots == null ? search(element) : lookUp(element, slots);
    if (found >= 0) {
      next[found] = -1;
    }
    return found < 0 ? -1 : from + found;
  }

  public boolean isTaken(int index) {
    return next[index - from] < 0;
  }

  private int search(@Nullable Object element) {
    for (int i = 0; i < next.length; i++) {
      if (next[i] >= 0 && sameness.holds(elements[from + i], element)) {
        return i;
      }
    }
    return -1;
  }

  private int lookUp(@Nullable Object element, int[] table) {
    int head = table[slotOf(element, table)] - 1;
    int found = head < 0 ? -1 : waiting[head] - 1;
    if (found >= 0) {
      waiting[head] = next[found];
    }
    return found;
  }

  private int slotOf(@Nullable Object element, int[] table) {
    int slot =
        (sameness.hash(element) * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(table.length - 1);
    while (table[slot] != 0 && !sameness.holds(elements[from + table[slot] - 1], element)) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }
}
