package dev.pathmemo.incremental.structure;

import dev.pathmemo.tracker.caching.Inputs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Elements that have left their places, each to be found again once: as the same instance, or an
 * equal plain value.
 */
public final class Pool {
  private static final int FEW = 8;

  private final @Nullable Object[] elements;
  private final int from;

  /** Open addressing: 1 + an index from {@link #from}. Null if there are few enough to search. */
  private final int @Nullable [] slots;

  /** For each element, the next that is the same, as in the slots; or -1 once it is taken. */
  private final int[] next;

  /** For the first of several that are the same, the earliest that has not been taken. */
  private final int[] waiting;

  public Pool(@Nullable Object[] elements, int from, int to) {
    this.elements = elements;
    this.from = from;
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
  public static Pool of(List<Splice> splices) {
    @Nullable Object[] all = Splice.allRemoved(splices);
    return new Pool(all, 0, all.length);
  }

  public int size() {
    return next.length;
  }

  public @Nullable Object get(int index) {
    return elements[index];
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
      if (next[i] >= 0 && Inputs.same(elements[from + i], element)) {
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
        (Inputs.hashOfSame(element) * 0x9E3779B9)
            >>> Integer.numberOfLeadingZeros(table.length - 1);
    while (table[slot] != 0 && !Inputs.same(elements[from + table[slot] - 1], element)) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }
}
