package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.usage.Positions;
import dev.pathmemo.tracker.usage.Usage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The nodes of a collection's elements by position: an array in front, a map for outliers. */
final class Slots {
  /** Stands for an element that was read and needs no node. */
  static final Object PLAIN = new Object();

  private static final Object[] NONE = {};
  private static final int ARRAY_SLOTS_PER_OUTLIER = 16;

  private @Nullable Object[] leading = NONE;
  private @Nullable Map<Integer, Object> outliers;

  /** Returns a node, {@link #PLAIN}, or null if the position was not read. */
  @Nullable Object get(int index) {
    if (index < leading.length) {
      return leading[index];
    }
    return outliers == null ? null : outliers.get(index);
  }

  boolean isEmpty() {
    return leading.length == 0 && outliers == null;
  }

  void put(int index, Object slot) {
    if (index < leading.length) {
      leading[index] = slot;
    } else {
      putBeyond(index, slot);
    }
  }

  private void putBeyond(int index, Object slot) {
    int known = outliers == null ? 0 : outliers.size();
    if (index <= leading.length + ARRAY_SLOTS_PER_OUTLIER * (known + 1L)) {
      reserve(Math.max(index + 8, leading.length * 2));
      leading[index] = slot;
    } else {
      if (outliers == null) {
        outliers = new HashMap<>();
      }
      outliers.put(index, slot);
    }
  }

  /** Makes room for this many leading positions. */
  void reserve(int count) {
    if (count <= leading.length) {
      return;
    }
    leading = Arrays.copyOf(leading, count);
    if (outliers != null) {
      for (var entries = outliers.entrySet().iterator(); entries.hasNext(); ) {
        Map.Entry<Integer, Object> entry = entries.next();
        if (entry.getKey() < count) {
          leading[entry.getKey()] = entry.getValue();
          entries.remove();
        }
      }
    }
  }

  Positions toPositions(UsageBuilder builder) {
    @Nullable Object[] slots = leading;
    int end = slots.length;
    while (end > 0 && slots[end - 1] == null) {
      end--;
    }
    if (end == 0 && outliers == null) {
      return Positions.NONE;
    }
    @Nullable Usage[] usages = new Usage[end];
    for (int i = 0; i < end; i++) {
      Object slot = slots[i];
      if (slot != null) {
        usages[i] = usageOf(slot, builder);
      }
    }
    if (outliers == null) {
      return new Positions(usages);
    }
    int[] indexes = new int[outliers.size()];
    Usage[] isolated = new Usage[indexes.length];
    int next = 0;
    for (Map.Entry<Integer, Object> entry : new TreeMap<>(outliers).entrySet()) {
      indexes[next] = entry.getKey();
      isolated[next++] = usageOf(entry.getValue(), builder);
    }
    return new Positions(usages, indexes, isolated);
  }

  static Usage usageOf(Object slot, UsageBuilder builder) {
    return slot == PLAIN ? Usage.IDENTITY : builder.usageOf((Node) slot);
  }
}
