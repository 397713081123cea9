package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.library.api.Gaps;
import dev.pathmemo.tracker.library.api.Scan;
import dev.pathmemo.tracker.library.vavr.Insides.Part;
import io.vavr.collection.Vector;
import java.util.Iterator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Scans two Vavr vectors, skipping the blocks that they share. An update copies one path of a
 * vector's tree, so this costs about as much as the update did.
 *
 * <p>The tree is private to Vavr. If it is out of reach, or not laid out as expected, there is no
 * such scan and the vectors are iterated.
 */
final class VectorScan extends Scan {
  private static final int BITS_PER_LEVEL = 5;
  private static final int DIGIT = (1 << BITS_PER_LEVEL) - 1;
  private static final int LONG_RUN = 16;

  /** The root array, how far in the first element lies, and the bits below the root's digit. */
  private record Tree(Object root, int offset, int shift) {}

  private static final @Nullable Function<Vector<?>, Tree> TREE = findTree();

  private final Vector<?> left;
  private final Vector<?> right;
  private final Tree leftTree;
  private final Tree rightTree;

  private VectorScan(Vector<?> left, Vector<?> right, Function<Vector<?>, Tree> tree) {
    this.left = left;
    this.right = right;
    this.leftTree = tree.apply(left);
    this.rightTree = tree.apply(right);
  }

  static @Nullable VectorScan of(Vector<?> left, Vector<?> right) {
    VectorScan scan = TREE == null ? null : new VectorScan(left, right, TREE);
    return scan != null && scan.isAligned() ? scan : null;
  }

  /**
   * Also for vectors that have gained or lost elements at the front, and so start at other places
   * in their trees.
   */
  static boolean findGaps(Vector<?> before, Vector<?> after, Gaps gaps) {
    if (TREE == null) {
      return false;
    }
    int shift = TREE.apply(after).offset - TREE.apply(before).offset;
    int dropped = Math.max(shift, 0);
    int added = Math.max(-shift, 0);
    Vector<?> old = before.drop(dropped);
    Vector<?> fresh = after.drop(added);
    VectorScan scan = of(old, fresh);
    if (scan == null) {
      return false;
    }
    if (shift != 0) {
      gaps.add(0, slice(before, 0, dropped), slice(after, 0, added));
    }
    int common = Math.min(old.size(), fresh.size());
    // Neighbours make one gap, as an insertion moves all that follows it.
    int start = scan.nextDifference(common);
    while (start < common) {
      int end = start + 1;
      int next;
      while ((next = scan.nextDifference(common)) == end && end < common) {
        // A search for each would cost more than a gap that is up to twice too long.
        end = Math.min(common, end + 1 + (end - start) / LONG_RUN * LONG_RUN);
        scan.position = end;
      }
      if (end == common) {
        break;
      }
      gaps.add(dropped + start, slice(old, start, end), slice(fresh, start, end));
      start = next;
    }
    if (start < Math.max(old.size(), fresh.size())) {
      gaps.add(dropped + start, slice(old, start, old.size()), slice(fresh, start, fresh.size()));
    }
    return true;
  }

  private static @Nullable Object[] slice(Vector<?> vector, int from, int to) {
    @Nullable Object[] slice = new Object[to - from];
    Iterator<?> rest = slice.length > LONG_RUN ? vector.drop(from).iterator() : null;
    for (int i = 0; i < slice.length; i++) {
      slice[i] = rest == null ? vector.get(from + i) : rest.next();
    }
    return slice;
  }

  private boolean isAligned() {
    return leftTree.offset == rightTree.offset
        && leftTree.shift == rightTree.shift
        && leftTree.shift > 0;
  }

  @Override
  public int nextDifference(int end) {
    int offset = leftTree.offset;
    int place =
        position >= end
            ? -1
            : search(
                leftTree.root, rightTree.root, leftTree.shift, 0, position + offset, end + offset);
    return place < 0
        ? end
        : found(place - offset, left.get(place - offset), right.get(place - offset));
  }

  /** The first place in a range at which two nodes differ, or -1. They begin at {@code base}. */
  private int search(Object a, Object b, int shift, int base, int from, int to) {
    if (a == b) {
      return -1;
    }
    if (!(a instanceof Object[] these && b instanceof Object[] those)) {
      return searchBoxed(Math.max(from, base), Math.min(to - base, DIGIT + 1) + base);
    }
    int last = Math.min((to - 1 - base) >> shift, these.length - 1);
    for (int i = Math.max(from - base, 0) >> shift; i <= last; i++) {
      if (these[i] != those[i]) {
        int start = base + (i << shift);
        int place =
            shift == 0
                ? start
                : search(these[i], those[i], shift - BITS_PER_LEVEL, start, from, to);
        if (place >= 0) {
          return place;
        }
      }
    }
    return -1;
  }

  /** For a leaf that is an array of primitives. */
  private int searchBoxed(int from, int to) {
    for (int place = from; place < to; place++) {
      if (left.get(place - leftTree.offset) != right.get(place - leftTree.offset)) {
        return place;
      }
    }
    return -1;
  }

  private static @Nullable Function<Vector<?>, Tree> findTree() {
    try {
      Part trie = Insides.part(Vector.class, "trie");
      Part array = Insides.part("BitMappedTrie", "array");
      Part offset = Insides.part("BitMappedTrie", "offset");
      Part shift = Insides.part("BitMappedTrie", "depthShift");
      Function<Vector<?>, Tree> tree =
          vector -> {
            Object of = trie.required(vector);
            return new Tree(
                array.required(of), (Integer) offset.required(of), (Integer) shift.required(of));
          };
      return findsChanges(tree) ? tree : null;
    } catch (RuntimeException unexpectedLayout) {
      return null;
    }
  }

  /** Tries the scan on a vector of three levels that does not start at a block's edge. */
  private static boolean findsChanges(Function<Vector<?>, Tree> tree) {
    Vector<Object> sample = Vector.of(new Object[1100]).drop(3);
    return IntStream.of(0, 28, 29, 1020, 1021, 1096)
        .allMatch(
            index -> {
              VectorScan scan = new VectorScan(sample, sample.update(index, "changed"), tree);
              return scan.isAligned() && scan.nextDifference(sample.size()) == index;
            });
  }
}
