package dev.pathmemo.tracker.recording;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The objects that a run has reached, numbered from 1 and found by identity.
 *
 * <p>A miss spends most of its time here, so it is a few parallel arrays. The typical object, a
 * record of which some fields are read, needs no {@link Node}: its reads are a mask, and the
 * records in its fields are linked to it.
 *
 * <p>The next run may take the table over. It mostly meets the same objects in the same order, so
 * an object keeps its number, and one comparison then does the work of hashing it.
 */
final class ObjectTable {
  private static final int SMALLEST = 6;

  /** Keeps the index sparse, as a collision costs a mispredicted branch. */
  private static final int INDEX_SLOTS_PER_OBJECT = 2;

  /** The low bits of a mark say which class an object has, and whether it counts by identity. */
  static final int LOW_BITS = 6;

  static final int LOW = (1 << LOW_BITS) - 1;
  static final int BY_IDENTITY = 1 << (LOW_BITS - 1);

  /** Set in the code of a class whose objects are read through {@link DormantProxies}. */
  static final int PROXIED = BY_IDENTITY >> 1;

  private static final Node[] NO_NODES = {};

  private static final int[] NO_INDEX = {};

  /** The smallest table has none. A search is quicker, and spares a new object its hash code. */
  private int[] index;

  @Nullable Object[] objects;

  /** For a woven object, the fields that were read. */
  long[] masks;

  /**
   * 0 for an object that this run has not reached; below 0, the complement of its place among the
   * nodes. Otherwise the low bits, and above them the number of the child that was linked last.
   */
  int[] marks;

  /** For a linked child, its field in the low bits, and above them the child linked before it. */
  int[] links;

  private @Nullable Node[] nodes = NO_NODES;
  private int nodeCount;
  private int expectedNodes;
  private int highest;

  /** The objects above this number were new in the last run, or are in this one. */
  private int settled;

  private int highestAtStart;

  /** Of the index, with those that dropped objects have left behind. */
  private int usedSlots;

  private int reached;
  private int lastReached;

  /** The woven object that was handed out or read last, or 0. Most reads are of this one. */
  int cursor;

  /** Where the cursor came from. */
  int previous;

  final SpareSlots spareSlots = new SpareSlots();
  final DormantProxies dormant = new DormantProxies();

  ObjectTable(int expected) {
    int capacity = expected + expected / 4 + SMALLEST;
    index = expected < SMALLEST ? NO_INDEX : newIndex(capacity);
    objects = new Object[capacity];
    masks = new long[capacity];
    marks = new int[capacity];
    links = new int[capacity];
  }

  /** How many objects this run has reached. */
  int size() {
    return reached;
  }

  int highestNumber() {
    return highest;
  }

  /** Returns the number of an object that this run has reached, or 0. */
  int find(Object object) {
    int number = index == NO_INDEX ? search(object) : index[slotOf(object)];
    return isReached(number) ? number : 0;
  }

  /** Returns an object's number, and gives it one if need be. That does not reach it. */
  int number(Object object) {
    return objects[lastReached + 1] == object ? lastReached + 1 : numberByHash(object);
  }

  /**
   * An edit leaves a gap where the old object was. The new one moves there, so that the numbers
   * stay in order.
   */
  private int numberByHash(Object object) {
    int slot = index == NO_INDEX ? -1 : slotOf(object);
    int known = slot < 0 ? search(object) : index[slot];
    int next = lastReached + 1;
    boolean fillsGap = next <= highest && objects[next] == null;
    if (known != 0 && !(fillsGap && known > settled && !isReached(known))) {
      return known;
    }
    if (known != 0) {
      drop(known);
    }
    int number = fillsGap ? next : ++highest;
    objects[number] = object;
    if (slot >= 0) {
      index[slot] = number;
    }
    if (highest + 1 == objects.length) {
      grow();
    } else if (slot >= 0 && ++usedSlots > index.length / 4 * 3) {
      reindex();
    }
    return number;
  }

  private void drop(int number) {
    objects[number] = null;
    masks[number] = 0;
    dormant.remove(number);
  }

  private int search(Object object) {
    int number = highest;
    while (number > 0 && objects[number] != object) {
      number--;
    }
    return number;
  }

  private int slotOf(Object object) {
    int last = index.length - 1;
    int slot = System.identityHashCode(object) & last;
    while (index[slot] != 0 && objects[index[slot]] != object) {
      slot = (slot + 1) & last;
    }
    return slot;
  }

  boolean isReached(int number) {
    return marks[number] != 0;
  }

  /** Reaches an object that needs no node, given the code of its class. */
  void reach(int number, int code) {
    marks[number] = code;
    lastReached = number;
    reached++;
  }

  /**
   * Reaches a list's elements from an index on, for as long as they are new to the run and of one
   * class.
   *
   * @param numbers receives each element's number at its index
   * @return the index at which it stopped
   */
  int reachAll(@Nullable Object[] list, int from, int end, Class<?> type, int code, int[] numbers) {
    for (int i = from; ; i++) {
      i = reachAsBefore(list, i, end, type, code, numbers);
      Object element = i < end ? list[i] : null;
      int number =
          element == null || element.getClass() != type || numbers[i] != 0 ? 0 : number(element);
      if (number == 0 || isReached(number) || lacksProxy(number, code)) {
        return i;
      }
      reach(number, code);
      numbers[i] = number;
    }
  }

  /** As far as the elements come as they did in the last run, with the table's fields in locals. */
  private int reachAsBefore(
      @Nullable Object[] list, int from, int end, Class<?> type, int code, int[] numbers) {
    @Nullable Object[] known = objects;
    int[] marked = marks;
    int shift = lastReached + 1 - from;
    int stop = Math.min(end, highest + 1 - shift);
    int i = from;
    for (; i < stop; i++) {
      Object element = list[i];
      if (element != known[i + shift]
          || element == null
          || element.getClass() != type
          || (marked[i + shift] | numbers[i]) != 0
          || lacksProxy(i + shift, code)) {
        break;
      }
      marked[i + shift] = code;
      numbers[i] = i + shift;
    }
    lastReached += i - from;
    reached += i - from;
    return i;
  }

  private boolean lacksProxy(int number, int code) {
    return (code & PROXIED) != 0 && dormant.at(number) == null;
  }

  /** Reaches an object, or gives it a node at last. */
  void setNode(int number, Node node) {
    if (!isReached(number)) {
      lastReached = number;
      reached++;
    }
    if (nodeCount == nodes.length) {
      nodes = Arrays.copyOf(nodes, Math.max(2 * nodeCount, expectedNodes + SMALLEST));
    }
    marks[number] = ~nodeCount;
    nodes[nodeCount++] = node;
    node.number = number;
  }

  Object objectAt(int number) {
    return Objects.requireNonNull(objects[number]);
  }

  /** The node of an object, or null for a woven one that has needed none so far. */
  @Nullable Node nodeAt(int number) {
    int mark = marks[number];
    return mark < 0 ? nodes[~mark] : null;
  }

  Stream<Node> nodes() {
    return Arrays.stream(nodes, 0, nodeCount).map(Objects::requireNonNull);
  }

  /** Whether an object has no node, and counts by its reads. */
  boolean isPlain(int number) {
    return (marks[number] & (Integer.MIN_VALUE | BY_IDENTITY)) == 0;
  }

  boolean countsByIdentity(int number) {
    Node node = nodeAt(number);
    return node == null ? !isPlain(number) : node.byIdentity;
  }

  void dependOnIdentity(int number) {
    Node node = nodeAt(number);
    if (node == null) {
      marks[number] |= BY_IDENTITY;
    } else {
      node.byIdentity = true;
    }
  }

  /** Only for an object with no node, as are the links. */
  int lastChildOf(int parent) {
    return marks[parent] >>> LOW_BITS;
  }

  int childBefore(int child) {
    return links[child] >>> LOW_BITS;
  }

  int fieldOf(int child) {
    return links[child] & LOW;
  }

  /** Returns the child that is linked to a field, or 0. */
  int childOf(int parent, int field) {
    int child = lastChildOf(parent);
    while (child != 0 && fieldOf(child) != field) {
      child = childBefore(child);
    }
    return child;
  }

  /** An object is linked only on the path by which it is first reached, and so only once. */
  void link(int parent, int field, int child) {
    links[child] = (marks[parent] & ~LOW) | field;
    marks[parent] = child << LOW_BITS | (marks[parent] & LOW);
  }

  /** The node of an object that this run has reached through a dormant proxy, or null. */
  @Nullable ProxiedNode dormantAt(int number) {
    return (marks[number] & (Integer.MIN_VALUE | PROXIED)) == PROXIED ? dormant.at(number) : null;
  }

  /** Whether an object has been reached, and is tracked by its hooks. */
  boolean isWoven(int number) {
    int mark = marks[number];
    return mark < 0 ? nodes[~mark] instanceof WovenNode : mark != 0 && (mark & PROXIED) == 0;
  }

  /** Null, whose reader is about to throw, is at most at the unused number 0. */
  boolean isAtCursor(@Nullable Object object) {
    return objects[cursor] == object;
  }

  void moveCursor(int number) {
    previous = cursor;
    cursor = number;
  }

  void markAtCursor(int field) {
    masks[cursor] |= 1L << field;
  }

  /** Forgets the run. Of the objects, only those that it reached stay. */
  void prepareForNextRun() {
    dormant.adopt(nodes, nodeCount, objects.length);
    int end = highest;
    for (int left = highest - reached, number = 0; left > 0; left--) {
      number = nextUnreached(number + 1);
      drop(number);
    }
    while (highest > 0 && marks[highest] == 0) {
      highest--;
    }
    Arrays.fill(masks, 0, end + 1, 0);
    Arrays.fill(marks, 0, end + 1, 0);
    settled = Math.min(highest, highestAtStart);
    highestAtStart = highest;
    expectedNodes = nodeCount;
    nodes = NO_NODES;
    nodeCount = 0;
    reached = 0;
    lastReached = 0;
    cursor = 0;
    previous = 0;
    spareSlots.nextRun();
  }

  private int nextUnreached(int from) {
    int[] marked = marks;
    int number = from;
    while (number < marked.length && marked[number] != 0) {
      number++;
    }
    return number;
  }

  private void grow() {
    int capacity = objects.length * 2;
    objects = Arrays.copyOf(objects, capacity);
    masks = Arrays.copyOf(masks, capacity);
    marks = Arrays.copyOf(marks, capacity);
    links = Arrays.copyOf(links, capacity);
    reindex();
  }

  private void reindex() {
    index = newIndex(objects.length);
    usedSlots = 0;
    for (int number = 1; number <= highest; number++) {
      Object object = objects[number];
      if (object != null) {
        index[slotOf(object)] = number;
        usedSlots++;
      }
    }
  }

  private static int[] newIndex(int capacity) {
    return new int[Integer.highestOneBit(capacity * INDEX_SLOTS_PER_OBJECT) * 2];
  }
}
