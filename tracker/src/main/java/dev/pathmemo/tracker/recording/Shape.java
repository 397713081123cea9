package dev.pathmemo.tracker.recording;

import org.jspecify.annotations.Nullable;

/**
 * How an object with no node was read, with the records linked to it. Two objects of one shape have
 * the same usage, so that it is built once for a whole list.
 *
 * @param low the low bits of its mark
 * @param field the field of its parent, if it is a child
 * @param before the shape of the child that was linked before this one
 */
record Shape(int low, long mask, @Nullable Shape lastChild, int field, @Nullable Shape before) {
  private static final int MOST_OBJECTS = 32;

  /** Returns null if a node is involved, or too many objects. */
  static @Nullable Shape of(ObjectTable table, int number) {
    return countDown(table, number, MOST_OBJECTS) < 0 ? null : of(table, number, 0, null);
  }

  boolean fits(ObjectTable table, int number) {
    int mark = table.marks[number];
    if ((mark & (Integer.MIN_VALUE | ObjectTable.LOW)) != low || table.masks[number] != mask) {
      return false;
    }
    int child = mark >>> ObjectTable.LOW_BITS;
    for (Shape shape = lastChild; shape != null; shape = shape.before) {
      if (child == 0 || table.fieldOf(child) != shape.field || !shape.fitsChild(table, child)) {
        return false;
      }
      child = table.childBefore(child);
    }
    return child == 0;
  }

  private boolean fitsChild(ObjectTable table, int number) {
    return lastChild == null
        ? table.marks[number] == low && table.masks[number] == mask
        : fits(table, number);
  }

  private static Shape of(ObjectTable table, int number, int field, @Nullable Shape before) {
    return new Shape(
        table.marks[number] & ObjectTable.LOW,
        table.masks[number],
        ofChild(table, table.lastChildOf(number)),
        field,
        before);
  }

  private static @Nullable Shape ofChild(ObjectTable table, int child) {
    return child == 0
        ? null
        : of(table, child, table.fieldOf(child), ofChild(table, table.childBefore(child)));
  }

  private static int countDown(ObjectTable table, int number, int allowed) {
    if (table.nodeAt(number) != null) {
      return -1;
    }
    int left = allowed - 1;
    for (int child = table.lastChildOf(number);
        child != 0 && left >= 0;
        child = table.childBefore(child)) {
      left = countDown(table, child, left);
    }
    return left;
  }
}
