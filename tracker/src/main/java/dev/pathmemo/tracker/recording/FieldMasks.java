package dev.pathmemo.tracker.recording;

import java.util.Arrays;

/** The fields that a run has read, where those are all that there is to say about it. */
public final class FieldMasks {
  private FieldMasks() {}

  /** Copies each object's mask, and returns false if the run has done more, or has more objects. */
  public static boolean copy(Recording recording, long[] masks) {
    ObjectTable table = recording.table;
    if (table.highestNumber() > masks.length || !recording.isUneventful()) {
      return false;
    }
    Arrays.fill(masks, 0);
    for (int number = 1; number <= table.highestNumber(); number++) {
      if (!table.isReached(number)
          || !(recording.nodeAt(number) instanceof PropertyNode node)
          || !node.hasOnlyReads()) {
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
    for (int number = 1; number <= table.size(); number++) {
      ((PropertyNode) recording.nodeAt(number)).mask = 0;
      table.masks[number] = 0;
    }
  }
}
