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

  /** The shape of an object with no children, and the number of its usage. */
  private record Flat(int mark, long mask, int number) {}

  private static final Flat NONE = new Flat(0, 0, 0);

  private final UsageBuilder builder;
  private Flat newer = NONE;
  private Flat older = NONE;
  private @Nullable Usage[] usages = new Usage[4];
  private int count = 1;
  private final @Nullable Shape[] shapes = new Shape[RECENT];
  private final int[] numbersOfShapes = new int[RECENT];
  private int shapeCount;

  UsageTable(UsageBuilder builder) {
    this.builder = builder;
  }

  /** Replaces each slot by the number of its usage, and returns the usage for each number. */
  @Nullable Usage[] renumber(int[] slots) {
    for (int i = 0; (i = renumberAsLately(slots, i)) < slots.length; i++) {
      int slot = slots[i];
      if (slot <= 0) {
        slots[i] = slot == Slots.UNREAD ? 0 : numberOf(Usage.IDENTITY);
        continue;
      }
      int mark = builder.table.marks[slot];
      slots[i] = mark < 0 ? numberOf(builder.usageOfSlot(slot)) : numberByShape(slot);
      if (mark > 0 && mark <= ObjectTable.LOW) {
        older = newer;
        newer = new Flat(mark, builder.table.masks[slot], slots[i]);
      }
    }
    return Arrays.copyOf(usages, count);
  }

  /** Goes as far as the last two flat shapes serve. A loop with no call in it is much quicker. */
  private int renumberAsLately(int[] slots, int from) {
    int[] marks = builder.table.marks;
    long[] masks = builder.table.masks;
    Flat first = newer;
    Flat second = older;
    int i = from;
    for (; i < slots.length && slots[i] > 0; i++) {
      int mark = marks[slots[i]];
      long mask = masks[slots[i]];
      if (mark == first.mark && mask == first.mask) {
        slots[i] = first.number;
      } else if (mark == second.mark && mask == second.mask) {
        slots[i] = second.number;
      } else {
        break;
      }
    }
    return i;
  }

  private int numberByShape(int slot) {
    for (int i = 0; i < shapes.length; i++) {
      Shape shape = shapes[i];
      if (shape != null && shape.fits(builder.table, slot)) {
        return numbersOfShapes[i];
      }
    }
    return numberNewShape(slot);
  }

  private int numberNewShape(int slot) {
    Shape shape = Shape.of(builder.table, slot);
    int number = numberOf(builder.usageOfSlot(slot));
    if (shape != null) {
      shapes[shapeCount % RECENT] = shape;
      numbersOfShapes[shapeCount++ % RECENT] = number;
    }
    return number;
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
