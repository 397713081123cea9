package dev.pathmemo.tracker.recording;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Spares a run the arrays of {@link Slots}. A long collection is mostly read as it was in the last
 * run. Its usage then shares that run's array, and its own array is free for the next run.
 */
final class SpareSlots {
  private static final int SHORTEST = 32;
  private static final int COLLECTIONS = 4;
  private static final int[][] NONE = {};

  /** The arrays in the last run's usage, in the order they were finished. They never change. */
  private int[] @Nullable [] finished = NONE;

  private int[] @Nullable [] free = NONE;
  private int count;

  /** Returns an array of unread slots. */
  int[] take(int length) {
    for (int i = 0; i < free.length; i++) {
      int[] array = free[i];
      if (array != null && array.length == length) {
        free[i] = null;
        Arrays.fill(array, Slots.UNREAD);
        return array;
      }
    }
    return new int[length];
  }

  /** Returns the array for a usage to keep. The caller must let go of the given one. */
  int[] finish(int[] numbers) {
    if (numbers.length < SHORTEST || count == COLLECTIONS) {
      return numbers;
    }
    if (finished.length == 0) {
      finished = new int[COLLECTIONS][];
      free = new int[COLLECTIONS][];
    }
    int[] last = finished[count];
    if (last != null && Arrays.equals(last, numbers)) {
      free[count++] = numbers;
      return last;
    }
    finished[count++] = numbers;
    return numbers;
  }

  void nextRun() {
    count = 0;
  }
}
