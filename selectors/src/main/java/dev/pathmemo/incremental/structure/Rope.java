package dev.pathmemo.incremental.structure;

import static java.util.Objects.requireNonNull;

import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A persistent sequence: a tree of small arrays that knows the size of each subtree. Reading or
 * changing one place takes logarithmic time. An element costs about five bytes, and eight more with
 * a mark.
 */
public final class Rope {
  public static final Rope EMPTY = leaf(Splice.NOTHING, null);

  /**
   * For elements in the order of a number, their mark. The rope keeps the marks in its own arrays,
   * so a search need not fetch the elements. Marks lie within half the range of a long on each
   * side, so that no difference overflows.
   */
  public static final Rope EMPTY_MARKED = leaf(Splice.NOTHING, new long[0]);

  /** One array of elements, and the index of its first. */
  @SuppressWarnings("ArrayRecordComponent")
  record Leaf(@Nullable Object[] elements, long @Nullable [] marks, int start) {}

  /** A leaf's elements, or a branch's ropes. */
  final @Nullable Object[] items;

  /** For a branch, the index after each child's last element. */
  final int @Nullable [] ends;

  /** The mark of each element, or of each child's first. */
  final long @Nullable [] marks;

  final @Nullable Object first;
  private final int size;

  Rope(
      @Nullable Object[] items,
      int @Nullable [] ends,
      long @Nullable [] marks,
      @Nullable Object first) {
    this.items = items;
    this.ends = ends;
    this.marks = marks;
    this.first = first;
    this.size = ends == null ? items.length : ends[ends.length - 1];
  }

  static Rope leaf(@Nullable Object[] elements, long @Nullable [] marks) {
    return new Rope(elements, null, marks, elements.length == 0 ? null : elements[0]);
  }

  /** Takes over the elements, and their marks if they have any. */
  public static Rope of(@Nullable Object[] elements, long @Nullable [] marks) {
    return RopeEditor.rooted(leaf(elements, marks));
  }

  /** For a marked rope with elements. */
  public long firstMark() {
    return requireNonNull(marks)[0];
  }

  /** For a marked rope with elements. */
  public long lastMark() {
    long[] last = requireNonNull(leafAt(size - 1).marks);
    return last[last.length - 1];
  }

  /** Returns the leaf that an index is in. */
  Leaf leafAt(int index) {
    Rope node = this;
    int start = 0;
    while (node.ends != null) {
      int child = node.childAt(index - start);
      start += node.startOf(child);
      node = node.child(child);
    }
    return new Leaf(node.items, node.marks, start);
  }

  public int size() {
    return size;
  }

  public @Nullable Object get(int index) {
    Leaf leaf = leafAt(index);
    return leaf.elements[index - leaf.start];
  }

  /** Whether there is an element at that index, and it has this mark. */
  public boolean hasMark(int index, long mark) {
    if (index >= size) {
      return false;
    }
    Leaf leaf = leafAt(index);
    return requireNonNull(leaf.marks)[index - leaf.start] == mark;
  }

  public @Nullable Object[] toArray() {
    return slice(0, size);
  }

  public @Nullable Object[] slice(int from, int to) {
    if (to - from <= 1) {
      return from == to ? Splice.NOTHING : new Object[] {get(from)};
    }
    @Nullable Object[] slice = new Object[to - from];
    copy(from, to, slice, 0);
    return slice;
  }

  /**
   * Counts the elements with a smaller mark, and then those with this mark while they pass a test.
   */
  public int countBefore(long mark, Predicate<@Nullable Object> tieIsBefore) {
    Rope node = this;
    int start = 0;
    while (true) {
      long[] known = requireNonNull(node.marks);
      boolean isLeaf = node.ends == null;
      int low = 0;
      for (long other : known) {
        low += other < mark ? 1 : 0;
      }
      int high = low;
      while (high < known.length && known[high] == mark) {
        high++;
      }
      low = isLeaf ? low : Math.max(low, 1);
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (tieIsBefore.test(isLeaf ? node.items[middle] : node.child(middle).first)) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      if (isLeaf) {
        return start + low;
      }
      start += node.startOf(low - 1);
      node = node.child(low - 1);
    }
  }

  /** Counts the elements with a smaller mark. */
  public int countBefore(long mark) {
    return countBefore(mark, tie -> false);
  }

  /** Shows each array of elements, which must not be changed, with the index of its first. */
  public void forEachLeaf(ObjIntConsumer<@Nullable Object[]> visitor) {
    forEachLeaf(visitor, 0);
  }

  public Rope apply(Edits edits) {
    return edits.isEmpty() ? this : new RopeEditor(this, edits).result();
  }

  private void copy(int from, int to, @Nullable Object[] target, int offset) {
    if (ends == null) {
      System.arraycopy(items, from, target, offset, to - from);
      return;
    }
    for (int next = from, i = childAt(from); next < to; next = ends[i++]) {
      child(i)
          .copy(
              next - startOf(i), Math.min(to, ends[i]) - startOf(i), target, offset + next - from);
    }
  }

  private void forEachLeaf(ObjIntConsumer<@Nullable Object[]> visitor, int start) {
    if (ends == null) {
      visitor.accept(items, start);
      return;
    }
    for (int i = 0; i < items.length; i++) {
      child(i).forEachLeaf(visitor, start + startOf(i));
    }
  }

  /** Children are of much the same size, so a guess is near. */
  int childAt(int index) {
    int[] known = requireNonNull(ends);
    int child = (int) ((long) index * known.length / size);
    while (known[child] <= index) {
      child++;
    }
    while (child > 0 && known[child - 1] > index) {
      child--;
    }
    return child;
  }

  int startOf(int child) {
    return child == 0 ? 0 : requireNonNull(ends)[child - 1];
  }

  Rope child(int index) {
    return (Rope) requireNonNull(items[index]);
  }
}
