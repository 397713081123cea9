package dev.pathmemo.incremental.structure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes any number of edits in one walk over a rope, which copies each node at most once. A node
 * comes back with any width, and its parent splits it or joins it to a neighbour.
 */
final class RopeEditor {
  static final int WIDEST = 32;
  private static final int NARROWEST = WIDEST / 4;

  private final Rope rope;
  private final Edits edits;

  /** The first of each kind that has not been made. */
  private int removal;

  private int insertion;

  RopeEditor(Rope rope, Edits edits) {
    this.rope = rope;
    this.edits = edits;
  }

  Rope result() {
    return rooted(edited(rope, 0));
  }

  /** Gives a node of any width as many levels as it needs. */
  static Rope rooted(Rope node) {
    Rope root = node;
    while (root.items.length > WIDEST) {
      root = balanced(new Object[] {root});
    }
    while (root.ends != null && root.items.length == 1) {
      root = root.child(0);
    }
    return root;
  }

  private Rope edited(Rope node, int start) {
    int end = start + node.size();
    // The last node also takes what is appended.
    int limit = end == rope.size() ? end + 1 : end;
    return node.ends == null ? editedLeaf(node, start, limit) : editedBranch(node, start, limit);
  }

  private Rope editedBranch(Rope node, int start, int limit) {
    @Nullable Object[] children = node.items.clone();
    int[] ends = requireNonNull(node.ends);
    long[] marks = node.marks;
    Object first = node.first;
    boolean isBalanced = true;
    for (int next; (next = nextIndex()) < limit; ) {
      int i = node.childAt(Math.min(next - start, node.size() - 1));
      Rope child = edited(node.child(i), start + node.startOf(i));
      children[i] = child;
      first = i == 0 ? child.first : first;
      isBalanced &= child.items.length >= NARROWEST && child.items.length <= WIDEST;
      int growth = child.size() - node.child(i).size();
      if (growth != 0) {
        ends = ends == node.ends ? ends.clone() : ends;
        for (int j = i; j < ends.length; j++) {
          ends[j] += growth;
        }
      }
      if (isBalanced
          && marks != null
          && child.marks != node.child(i).marks
          && marks[i] != requireNonNull(child.marks)[0]) {
        marks = marks == node.marks ? marks.clone() : marks;
        marks[i] = child.marks[0];
      }
    }
    return isBalanced ? new Rope(children, ends, marks, first) : balanced(children);
  }

  private Rope editedLeaf(Rope leaf, int start, int limit) {
    if (onlyReplaces(leaf, start, limit)) {
      @Nullable Object[] elements = leaf.items.clone();
      for (; edits.goneAt(removal) < limit; removal++) {
        elements[edits.gone[removal] - start] = edits.elements[insertion++];
      }
      return Rope.leaf(elements, leaf.marks);
    }
    int size = leaf.size();
    for (int i = removal; edits.goneAt(i) < limit; i++) {
      size--;
    }
    for (int i = insertion; edits.placeAt(i) < limit; i++) {
      size++;
    }
    @Nullable Object[] elements = new Object[size];
    long[] marks = leaf.marks == null ? null : new long[size];
    int read = 0;
    int written = 0;
    while (true) {
      int next = nextIndex();
      int kept = Math.min(next - start, leaf.size()) - read;
      if (kept > 0) {
        System.arraycopy(leaf.items, read, elements, written, kept);
        if (marks != null) {
          System.arraycopy(requireNonNull(leaf.marks), read, marks, written, kept);
        }
        read += kept;
        written += kept;
      }
      if (next >= limit) {
        return Rope.leaf(elements, marks);
      }
      if (edits.placeAt(insertion) == next) {
        if (marks != null) {
          marks[written] = edits.marks[insertion];
        }
        elements[written++] = edits.elements[insertion++];
      } else {
        removal++;
        read++;
      }
    }
  }

  /** Whether each new element takes the place and the mark of an old one. */
  private boolean onlyReplaces(Rope leaf, int start, int limit) {
    for (int i = 0; ; i++) {
      int gone = edits.goneAt(removal + i);
      int place = edits.placeAt(insertion + i);
      if (gone != place || gone >= limit) {
        return gone >= limit && place >= limit;
      }
      if (leaf.marks != null && leaf.marks[gone - start] != edits.marks[insertion + i]) {
        return false;
      }
    }
  }

  private int nextIndex() {
    return Math.min(edits.goneAt(removal), edits.placeAt(insertion));
  }

  /** A branch with the content of these nodes. It may itself be too wide or too narrow. */
  private static Rope balanced(@Nullable Object[] nodes) {
    List<Rope> children = new ArrayList<>(nodes.length + 1);
    Rope narrow = null;
    for (Object each : nodes) {
      Rope node = (Rope) requireNonNull(each);
      if (node.size() > 0) {
        narrow = narrow == null ? node : joined(narrow, node);
        if (narrow.items.length >= NARROWEST) {
          split(narrow, children);
          narrow = null;
        }
      }
    }
    if (narrow != null) {
      split(
          children.isEmpty() ? narrow : joined(children.remove(children.size() - 1), narrow),
          children);
    }
    if (children.isEmpty()) {
      return ((Rope) requireNonNull(nodes[0])).marks == null ? Rope.EMPTY : Rope.EMPTY_MARKED;
    }
    return branch(children.toArray());
  }

  private static Rope joined(Rope left, Rope right) {
    int width = left.items.length + right.items.length;
    @Nullable Object[] items = Arrays.copyOf(left.items, width);
    System.arraycopy(right.items, 0, items, left.items.length, right.items.length);
    if (left.ends != null) {
      return branch(items);
    }
    long[] marks = left.marks == null ? null : Arrays.copyOf(left.marks, width);
    if (marks != null) {
      System.arraycopy(
          requireNonNull(right.marks), 0, marks, left.items.length, right.items.length);
    }
    return Rope.leaf(items, marks);
  }

  /** Shares out a node's items evenly among as few nodes as will hold them. */
  private static void split(Rope node, List<Rope> parts) {
    int width = node.items.length;
    if (width <= WIDEST) {
      parts.add(node);
      return;
    }
    int count = (width + WIDEST - 1) / WIDEST;
    for (int i = 0; i < count; i++) {
      int from = (int) ((long) width * i / count);
      int to = (int) ((long) width * (i + 1) / count);
      @Nullable Object[] items = Arrays.copyOfRange(node.items, from, to);
      parts.add(
          node.ends != null
              ? branch(items)
              : Rope.leaf(
                  items, node.marks == null ? null : Arrays.copyOfRange(node.marks, from, to)));
    }
  }

  private static Rope branch(@Nullable Object[] children) {
    int[] ends = new int[children.length];
    Rope first = (Rope) requireNonNull(children[0]);
    long[] marks = first.marks == null ? null : new long[children.length];
    for (int i = 0, total = 0; i < children.length; i++) {
      Rope child = (Rope) requireNonNull(children[i]);
      total += child.size();
      ends[i] = total;
      if (marks != null) {
        marks[i] = requireNonNull(child.marks)[0];
      }
    }
    return new Rope(children, ends, marks, first.first);
  }
}
