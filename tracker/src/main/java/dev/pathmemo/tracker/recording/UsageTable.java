package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.usage.Usage;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Numbers the usages of one collection's elements from 1, giving repeated ones the same number. */
final class UsageTable {
  /**
   * How many of the latest usages are searched. Elements differ by the branches that were taken.
   */
  private static final int RECENT = 8;

  private final UsageBuilder builder;
  private @Nullable Usage[] usages = new Usage[4];
  private int count = 1;

  UsageTable(UsageBuilder builder) {
    this.builder = builder;
  }

  /** Replaces each slot by the number of its usage, and returns the usage for each number. */
  @Nullable Usage[] renumber(int[] slots) {
    @Nullable Object[] objects = builder.table.objects;
    long[] masks = builder.table.masks;
    @Nullable Node[] nodes = builder.table.nodes;
    // The last two flat usages, in locals: this loop runs once for every element read.
    Class<?> type = null;
    long maskA = 0;
    long maskB = 0;
    int numberA = 0;
    int numberB = 0;
    for (int i = 0; i < slots.length; i++) {
      int slot = slots[i];
      long mask = slot <= 0 ? 0 : nodes[slot] == null ? masks[slot] : flatMask(nodes[slot]);
      if (mask == 0) {
        slots[i] = slot == Slots.UNREAD ? 0 : numberOf(builder.usageOfSlot(slot));
        continue;
      }
      Object object = objects[slot];
      if (object != null && object.getClass() != type) {
        type = object.getClass();
        maskA = 0;
        maskB = 0;
      }
      if (mask != maskA && mask != maskB) {
        maskB = maskA;
        numberB = numberA;
        maskA = mask;
        numberA = numberOf(builder.usageOfSlot(slot));
      }
      slots[i] = mask == maskA ? numberA : numberB;
    }
    return Arrays.copyOf(usages, count);
  }

  /** The attributes read of an object, if they and its class decide its usage; or else 0. */
  private static long flatMask(@Nullable Node node) {
    return node instanceof PropertyNode proxied && proxied.recording() != null && proxied.isFlat()
        ? proxied.mask
        : 0;
  }

  private int numberOf(Usage usage) {
    for (int number = count - 1; number > Math.max(0, count - RECENT); number--) {
      if (usages[number] == usage) {
        return number;
      }
    }
    if (count == usages.length) {
      usages = Arrays.copyOf(usages, count * 2);
    }
    usages[count] = usage;
    return count++;
  }
}
