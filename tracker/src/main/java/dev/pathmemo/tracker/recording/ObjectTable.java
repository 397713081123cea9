package dev.pathmemo.tracker.recording;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The objects that a run has reached, numbered from 1 and found by identity.
 *
 * <p>It is a few parallel arrays because a miss spends most of its time here. The typical object, a
 * record in a list of which some fields are read, needs no {@link Node}: its reads are one mask.
 */
final class ObjectTable {
  private static final int SMALLEST = 8;
  private static final int LONGEST_BATCH = 128;

  /** Keeps the index sparse, as a collision costs a mispredicted branch. */
  private static final int INDEX_SLOTS_PER_OBJECT = 2;

  private int[] index;
  @Nullable Object[] objects;

  /** For a woven object, the fields that were read and are compared as a whole. */
  long[] masks;

  @Nullable Node[] nodes;
  private int size;

  /** The woven object that was handed out or read last, or 0. Most reads are of this one. */
  int cursor;

  ObjectTable(int expected) {
    int capacity = expected + expected / 8 + SMALLEST;
    index = newIndex(capacity);
    objects = new Object[capacity];
    masks = new long[capacity];
    nodes = new Node[capacity];
  }

  int size() {
    return size;
  }

  /** Returns an object's number; or, if it has none, a negative value to pass to {@link #add}. */
  int find(Object object) {
    int last = index.length - 1;
    for (int slot = System.identityHashCode(object) & last; ; slot = (slot + 1) & last) {
      int number = index[slot];
      if (number == 0) {
        return ~slot;
      }
      if (objects[number] == object) {
        return number;
      }
    }
  }

  /** Adds the object that {@link #find} has just failed to find, and returns its number. */
  int add(int notFound, Object object) {
    int number = ++size;
    objects[number] = object;
    index[~notFound] = number;
    if (number + 1 == objects.length) {
      grow();
    }
    return number;
  }

  /**
   * Adds a list's elements from an index on, for as long as they are new here and of one class. It
   * does what {@link #find} and {@link #add} do, with the table's fields held in locals.
   *
   * @param numbers receives each element's number at its index
   * @return the index at which it stopped
   */
  int addBatch(@Nullable Object[] list, int from, int end, Class<?> type, int[] numbers) {
    int[] slots = index;
    @Nullable Object[] known = objects;
    int number = size;
    int stop = Math.min(end, from + Math.min(LONGEST_BATCH, known.length - 2 - number));
    // One bulk copy is much cheaper than a barrier per store. What is copied in vain is
    // overwritten.
    System.arraycopy(list, from, known, number + 1, stop - from);
    int i = from;
    for (; i < stop; i++) {
      Object element = list[i];
      if (element == null || element.getClass() != type || numbers[i] != Slots.UNREAD) {
        break;
      }
      int found = find(element);
      if (found > 0) {
        break;
      }
      slots[~found] = ++number;
      numbers[i] = number;
    }
    size = number;
    return i;
  }

  Object objectAt(int number) {
    return Objects.requireNonNull(objects[number]);
  }

  /** The node of an object, or null for a woven one that has needed none so far. */
  @Nullable Node nodeAt(int number) {
    return nodes[number];
  }

  void setNode(int number, Node node) {
    nodes[number] = node;
    node.number = number;
  }

  boolean isAtCursor(@Nullable Object object) {
    return objects[cursor] == object && object != null;
  }

  void markAtCursor(int field) {
    masks[cursor] |= 1L << field;
  }

  private void grow() {
    int capacity = objects.length * 2;
    objects = Arrays.copyOf(objects, capacity);
    masks = Arrays.copyOf(masks, capacity);
    nodes = Arrays.copyOf(nodes, capacity);
    index = newIndex(capacity);
    for (int number = 1; number <= size; number++) {
      index[~find(objectAt(number))] = number;
    }
  }

  private static int[] newIndex(int capacity) {
    return new int[Integer.highestOneBit(capacity * INDEX_SLOTS_PER_OBJECT) * 2];
  }
}
