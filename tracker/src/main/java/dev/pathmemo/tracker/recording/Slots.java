package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.usage.Positions;
import dev.pathmemo.tracker.usage.Usage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What was read of a collection by position, as numbers in the run's {@link ObjectTable}: an array
 * in front, and a map for outliers.
 */
final class Slots {
  static final int UNREAD = 0;

  /** Stands for an element that was read and is compared as a whole. */
  static final int WHOLE = -1;

  private static final int[] NONE = {};
  private static final int ARRAY_SLOTS_PER_OUTLIER = 16;

  private final boolean indexed;
  private final SpareSlots spare;
  private int[] leading = NONE;
  private @Nullable Map<Integer, Integer> outliers;

  /** Only a list can be asked for an outlier by index. Anything else is iterated up to it. */
  Slots(boolean indexed, SpareSlots spare) {
    this.spare = spare;
    this.indexed = indexed;
  }

  int get(int index) {
    if (index < leading.length) {
      return leading[index];
    }
    return outliers == null ? UNREAD : outliers.getOrDefault(index, UNREAD);
  }

  boolean isEmpty() {
    return leading.length == 0 && outliers == null;
  }

  void put(int index, int slot) {
    if (index < leading.length) {
      leading[index] = slot;
    } else {
      putBeyond(index, slot);
    }
  }

  private void putBeyond(int index, int slot) {
    int known = outliers == null ? 0 : outliers.size();
    if (!indexed || index <= leading.length + ARRAY_SLOTS_PER_OUTLIER * (known + 1L)) {
      reserve(Math.max(index + 8, leading.length * 2));
      leading[index] = slot;
    } else {
      if (outliers == null) {
        outliers = new HashMap<>();
      }
      outliers.put(index, slot);
    }
  }

  /** Makes room for this many leading positions, and returns their array. */
  int[] reserve(int count) {
    if (count <= leading.length) {
      return leading;
    }
    leading = leading.length == 0 ? spare.take(count) : Arrays.copyOf(leading, count);
    if (outliers != null) {
      for (var entries = outliers.entrySet().iterator(); entries.hasNext(); ) {
        Map.Entry<Integer, Integer> entry = entries.next();
        if (entry.getKey() < count) {
          leading[entry.getKey()] = entry.getValue();
          entries.remove();
        }
      }
    }
    return leading;
  }

  /** Turns the slots into usages. This uses them up. */
  Positions toPositions(UsageBuilder builder) {
    int end = leading.length;
    while (end > 0 && leading[end - 1] == UNREAD) {
      end--;
    }
    if (end == 0 && outliers == null) {
      return Positions.NONE;
    }
    int[] numbers = end == leading.length ? leading : Arrays.copyOf(leading, end);
    leading = NONE;
    @Nullable Usage[] usages = new UsageTable(builder).renumber(numbers);
    numbers = spare.finish(numbers);
    if (outliers == null) {
      return new Positions(numbers, usages);
    }
    int[] indexes = new int[outliers.size()];
    int next = 0;
    for (int index : outliers.keySet()) {
      indexes[next++] = index;
    }
    Arrays.sort(indexes);
    Usage[] isolated = new Usage[indexes.length];
    for (int i = 0; i < indexes.length; i++) {
      isolated[i] = builder.usageOfSlot(outliers.getOrDefault(indexes[i], UNREAD));
    }
    return new Positions(numbers, usages, indexes, isolated);
  }
}
