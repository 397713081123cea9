package dev.pathmemo.tracker.recording;

import org.jspecify.annotations.Nullable;

/**
 * The nodes of a run by the identity of their objects: open addressing, at most half full.
 *
 * <p>Only the run's thread writes. Another thread may read, and finds every node that was added
 * before the run handed it work.
 */
final class NodeTable {
  private static final int SMALLEST = 16;

  private @Nullable Node[] slots;
  private volatile @Nullable Node[] published;
  private int size;

  NodeTable(int expected) {
    slots = new Node[Math.max(SMALLEST, Integer.highestOneBit(expected) * 4)];
    published = slots;
  }

  int size() {
    return size;
  }

  /** The index at which the object's node is, or belongs. */
  int indexOf(Object object) {
    return probe(slots, object);
  }

  @Nullable Node at(int index) {
    return slots[index];
  }

  /** Adds a node at the index that {@link #indexOf} has just returned for its object. */
  void add(int index, Node node) {
    slots[index] = node;
    if (++size * 2 > slots.length) {
      grow();
    }
  }

  /** Finds an object's node, from any thread. */
  @Nullable Node find(Object object) {
    @Nullable Node[] table = published;
    Node node = table[probe(table, object)];
    return node != null && node.original == object ? node : null;
  }

  private void grow() {
    @Nullable Node[] larger = new Node[slots.length * 4];
    for (Node node : slots) {
      if (node != null) {
        larger[probe(larger, node.original)] = node;
      }
    }
    slots = larger;
    published = larger;
  }

  private static int probe(@Nullable Node[] table, Object object) {
    int last = table.length - 1;
    int index = System.identityHashCode(object) & last;
    for (Node node; (node = table[index]) != null && node.original != object; ) {
      index = (index + 1) & last;
    }
    return index;
  }
}
