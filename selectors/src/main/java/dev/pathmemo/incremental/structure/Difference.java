package dev.pathmemo.incremental.structure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The instances that one sequence has more often than another, whatever their order. */
public record Difference(List<@Nullable Object> removed, List<@Nullable Object> added) {
  /** Counting needs half the memory accesses of a {@link Matching}, which says what went where. */
  public static Difference of(List<Splice> splices) {
    @Nullable Object[] gone = Splice.allRemoved(splices);
    // Open addressing: 1 + the first index of an instance. That index has its count.
    int[] slots = new int[8 * Integer.highestOneBit(gone.length + 1)];
    int[] counts = new int[gone.length + 1];
    for (int i = 0; i < gone.length; i++) {
      int slot = slotOf(gone[i], slots, gone);
      slots[slot] = slots[slot] == 0 ? i + 1 : slots[slot];
      counts[slots[slot]]++;
    }
    Difference difference = new Difference(new ArrayList<>(), new ArrayList<>());
    for (Object element : Splice.allInserted(splices)) {
      if (--counts[slots[slotOf(element, slots, gone)]] < 0) {
        difference.added.add(element);
      }
    }
    for (int i = 0; i < gone.length; i++) {
      for (int left = counts[i + 1]; left > 0; left--) {
        difference.removed.add(gone[i]);
      }
    }
    return difference;
  }

  private static int slotOf(@Nullable Object element, int[] slots, @Nullable Object[] gone) {
    int slot = System.identityHashCode(element) & (slots.length - 1);
    while (slots[slot] != 0 && gone[slots[slot] - 1] != element) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
