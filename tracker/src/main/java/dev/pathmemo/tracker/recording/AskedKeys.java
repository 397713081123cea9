package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.usage.CollectionUsage.Lookup;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The keys that one collection was asked for, each with the slot of its value if that was read. */
final class AskedKeys {
  /** Past this, a key is taken for a new one. So colliding hashes cost no more than memory. */
  private static final int MOST_PROBES = 32;

  private @Nullable Object[] keys = new Object[2];
  private int[] slots = new int[2];
  private int count;

  /** The places of the plain keys, plus 1, by their hashes. */
  private int[] index = new int[4];

  /** Returns the place of a key, and adds it unless it is a plain value that has one. */
  int placeOf(@Nullable Object key) {
    if (count == keys.length) {
      grow();
    }
    if (Values.isValue(key)) {
      int at = find(key);
      if (index[at] != 0 && Objects.equals(key, keys[index[at] - 1])) {
        return index[at] - 1;
      }
      index[at] = count + 1;
    }
    keys[count] = key;
    return count++;
  }

  int slotAt(int place) {
    return slots[place];
  }

  void setSlot(int place, int slot) {
    slots[place] = slot;
  }

  /** Returns the look-ups that are given, followed by these. */
  Lookup[] addTo(Lookup[] earlier, UsageBuilder builder) {
    Lookup[] all = Arrays.copyOf(earlier, earlier.length + count);
    for (int i = 0; i < count; i++) {
      all[earlier.length + i] =
          new Lookup(keys[i], slots[i] == Slots.UNREAD ? null : builder.usageOfSlot(slots[i]));
    }
    return all;
  }

  private int find(@Nullable Object key) {
    int at =
        (Objects.hashCode(key) * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(index.length - 1);
    for (int left = MOST_PROBES;
        left > 0 && index[at] != 0 && !Objects.equals(key, keys[index[at] - 1]);
        left--) {
      at = (at + 1) & (index.length - 1);
    }
    return at;
  }

  private void grow() {
    keys = Arrays.copyOf(keys, count * 4);
    slots = Arrays.copyOf(slots, count * 4);
    index = new int[count * 8];
    for (int i = 0; i < count; i++) {
      if (Values.isValue(keys[i])) {
        index[find(keys[i])] = i + 1;
      }
    }
  }
}
