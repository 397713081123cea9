package dev.pathmemo.incremental.structure;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A persistent sequence: a tree of small arrays that knows the size of each subtree. Reading or
 * changing one place takes logarithmic time, and an element costs about five bytes.
 */
public final class Rope {
  private static final int WIDEST = 32;
  private static final int NARROWEST = WIDEST / 4;

  /** With more than one splice for this many elements, building anew is quicker. */
  private static final int ELEMENTS_PER_SPLICE = 48;

  public static final Rope EMPTY = weighing(null);

  /** A leaf's elements, or a branch's ropes. */
  final @Nullable Object[] items;

  /** For a branch, the index after each child's last element. */
  final int @Nullable [] ends;

  private final @Nullable Object first;
  private final @Nullable ToIntFunction<@Nullable Object> scale;
  private final int size;
  private final int weight;

  private Rope(
      @Nullable Object[] items,
      int @Nullable [] ends,
      int weight,
      @Nullable ToIntFunction<@Nullable Object> scale) {
    this.items = items;
    this.ends = ends;
    this.size = ends == null ? items.length : ends[ends.length - 1];
    this.first = ends != null ? child(0).first : items.length == 0 ? null : items[0];
    this.weight = weight;
    this.scale = scale;
  }

  /** An empty rope whose elements will have weights, for {@link #weightBefore}. */
  public static Rope weighing(@Nullable ToIntFunction<@Nullable Object> scale) {
    return new Rope(Splice.NOTHING, null, 0, scale);
  }

  public int size() {
    return size;
  }

  public @Nullable Object get(int index) {
    Rope node = this;
    int rest = index;
    while (node.ends != null) {
      int child = node.childAt(rest);
      rest -= node.startOf(child);
      node = node.child(child);
    }
    return node.items[rest];
  }

  public @Nullable Object[] slice(int from, int to) {
    @Nullable Object[] slice = from == to ? Splice.NOTHING : new Object[to - from];
    copy(from, to, slice, 0);
    return slice;
  }

  /** The summed weight of the elements before an index. */
  public int weightBefore(int index) {
    if (index == size) {
      return weight;
    }
    Rope node = this;
    int rest = index;
    int sum = 0;
    while (node.ends != null) {
      int child = node.childAt(rest);
      for (int i = 0; i < child; i++) {
        sum += node.child(i).weight;
      }
      rest -= node.startOf(child);
      node = node.child(child);
    }
    return sum + weigh(node.items, rest);
  }

  /**
   * In a rope whose elements pass a test up to some index and fail it from there on, finds that
   * index.
   */
  public int countWhile(Predicate<@Nullable Object> test) {
    Rope node = this;
    int start = 0;
    while (true) {
      int low = node.ends == null ? 0 : 1;
      int high = node.items.length;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (test.test(node.ends == null ? node.items[middle] : node.child(middle).first)) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      if (node.ends == null) {
        return start + low;
      }
      start += node.startOf(low - 1);
      node = node.child(low - 1);
    }
  }

  /** Shows each array of elements, which must not be changed, with the index of its first. */
  public void forEachLeaf(ObjIntConsumer<@Nullable Object[]> visitor) {
    forEachLeaf(visitor, 0);
  }

  public Rope apply(List<Splice> splices) {
    if (splices.size() > 1 && splices.size() > size / ELEMENTS_PER_SPLICE) {
      return rebuild(splices);
    }
    Rope rope = this;
    for (int i = splices.size() - 1; i >= 0; i--) {
      Splice splice = splices.get(i);
      rope = rope.replace(splice.at(), splice.end(), splice.inserted());
    }
    return rope;
  }

  /** Puts elements in place of a range. */
  public Rope replace(int from, int to, @Nullable Object[] elements) {
    @Nullable Object[] level = splice(from, to, elements);
    while (level.length > 1) {
      level = pack(level, false);
    }
    Rope root = level.length == 0 ? weighing(scale) : (Rope) requireNonNull(level[0]);
    while (root.ends != null && root.items.length == 1) {
      root = root.child(0);
    }
    return root;
  }

  /** Returns the ropes, as high as this one, that hold what it does after the change. */
  private @Nullable Object[] splice(int from, int to, @Nullable Object[] elements) {
    if (ends == null) {
      return pack(spliced(items, from, to, elements), true);
    }
    int left = childAt(Math.min(from, size - 1));
    int right = to <= ends[left] ? left : childAt(to - 1);
    @Nullable Object[] made =
        child(left)
            .splice(from - startOf(left), Math.min(to, ends[left]) - startOf(left), elements);
    if (left == right && made.length == 1 && requireRope(made[0]).items.length >= NARROWEST) {
      return new Object[] {withChild(left, requireRope(made[0]))};
    }
    if (left != right) {
      made =
          spliced(
              made,
              made.length,
              made.length,
              child(right).splice(0, to - startOf(right), Splice.NOTHING));
    }
    if (Arrays.stream(made).anyMatch(rope -> requireRope(rope).items.length < NARROWEST)) {
      if (left > 0) {
        made = spliced(made, 0, 0, new Object[] {items[--left]});
      } else if (right + 1 < items.length) {
        made = spliced(made, made.length, made.length, new Object[] {items[++right]});
      }
      made =
          pack(
              Arrays.stream(made).flatMap(rope -> Arrays.stream(requireRope(rope).items)).toArray(),
              child(0).ends == null);
    }
    return pack(spliced(items, left, right + 1, made), false);
  }

  /** The usual case, which looks at no other child. */
  private Rope withChild(int index, Rope child) {
    int growth = child.size - child(index).size;
    int[] shifted = requireNonNull(ends);
    if (growth != 0) {
      shifted = shifted.clone();
      for (int i = index; i < shifted.length; i++) {
        shifted[i] += growth;
      }
    }
    @Nullable Object[] children = items.clone();
    children[index] = child;
    return new Rope(children, shifted, weight + child.weight - child(index).weight, scale);
  }

  /** Shares out some elements, or some ropes, evenly among as few ropes as will hold them. */
  private @Nullable Object[] pack(@Nullable Object[] all, boolean areElements) {
    @Nullable Object[] ropes = new Object[(all.length + WIDEST - 1) / WIDEST];
    for (int i = 0; i < ropes.length; i++) {
      @Nullable Object[] share =
          ropes.length == 1
              ? all
              : Arrays.copyOfRange(
                  all,
                  (int) ((long) all.length * i / ropes.length),
                  (int) ((long) all.length * (i + 1) / ropes.length));
      ropes[i] =
          areElements ? new Rope(share, null, weigh(share, share.length), scale) : branch(share);
    }
    return ropes;
  }

  private Rope branch(@Nullable Object[] children) {
    int[] childEnds = new int[children.length];
    int total = 0;
    int heavy = 0;
    for (int i = 0; i < children.length; i++) {
      total += requireRope(children[i]).size;
      heavy += requireRope(children[i]).weight;
      childEnds[i] = total;
    }
    return new Rope(children, childEnds, heavy, scale);
  }

  private Rope rebuild(List<Splice> splices) {
    @Nullable Object[] before = slice(0, size);
    @Nullable Object[] after = new Object[size + splices.stream().mapToInt(Splice::growth).sum()];
    int read = 0;
    int written = 0;
    for (Splice splice : splices) {
      System.arraycopy(before, read, after, written, splice.at() - read);
      written += splice.at() - read;
      System.arraycopy(splice.inserted(), 0, after, written, splice.inserted().length);
      written += splice.inserted().length;
      read = splice.end();
    }
    System.arraycopy(before, read, after, written, size - read);
    return weighing(scale).replace(0, 0, after);
  }

  private void copy(int from, int to, @Nullable Object[] target, int offset) {
    if (ends == null) {
      System.arraycopy(items, from, target, offset, to - from);
      return;
    }
    for (int next = from, i = from < to ? childAt(from) : 0; next < to; next = ends[i++]) {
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

  private int weigh(@Nullable Object[] elements, int count) {
    int sum = 0;
    for (int i = 0; scale != null && i < count; i++) {
      sum += scale.applyAsInt(elements[i]);
    }
    return sum;
  }

  private int childAt(int index) {
    int found = Arrays.binarySearch(requireNonNull(ends), index);
    return found < 0 ? ~found : found + 1;
  }

  private int startOf(int child) {
    return child == 0 ? 0 : requireNonNull(ends)[child - 1];
  }

  private Rope child(int index) {
    return requireRope(items[index]);
  }

  private static Rope requireRope(@Nullable Object item) {
    return (Rope) requireNonNull(item);
  }

  private static @Nullable Object[] spliced(
      @Nullable Object[] array, int from, int to, @Nullable Object[] middle) {
    @Nullable Object[] result = new Object[array.length - (to - from) + middle.length];
    System.arraycopy(array, 0, result, 0, from);
    System.arraycopy(middle, 0, result, from, middle.length);
    System.arraycopy(array, to, result, from + middle.length, array.length - to);
    return result;
  }
}
