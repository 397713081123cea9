package dev.pathmemo.tracker.recording;

import java.util.Arrays;

/** The fields that a run has read, where those are all that there is to say about it. */
public final class FieldMasks {
  private FieldMasks() {}

  /**
   * Copies the masks of an uneventful run. Returns false if they do not say all, or are too many.
   */
  public static boolean copy(Recording recording, long[] masks) {
    ObjectTable table = recording.table;
    if (table.highestNumber() > masks.length) {
      return false;
    }
    Arrays.fill(masks, 0);
    for (int number = 1; number <= table.highestNumber(); number++) {
      if (!table.isReached(number)) {
        continue;
      }
      if (!(recording.nodeAt(number) instanceof PropertyNode node) || !node.hasOnlyReads()) {
        return false;
      }
      masks[number - 1] = node.mask | table.masks[number];
    }
    return true;
  }

  /**
   * Makes the run start afresh with the objects that it has reached. Only after {@link #copy} has
   * succeeded.
   */
  public static void wipe(Recording recording) {
    ObjectTable table = recording.table;
    for (int number = 1; number <= table.highestNumber(); number++) {
      if (table.nodeAt(number) instanceof PropertyNode node) {
        node.mask = 0;
      }
      table.masks[number] = 0;
    }
  }
}
