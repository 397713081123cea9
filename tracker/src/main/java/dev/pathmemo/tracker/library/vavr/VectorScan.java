package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.library.api.Gaps;
import dev.pathmemo.tracker.library.api.Scan;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Getters;
import io.vavr.collection.Vector;
import java.util.Arrays;
import java.util.Objects;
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

  static @Nullable Scan of(Vector<?> left, Vector<?> right) {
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
    Scan scan = of(old, fresh);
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
        end++;
      }
      if (end == common) {
        break;
      }
      gaps.add(dropped + start, slice(old, start, end), slice(fresh, start, end));
      start = next;
    }
    gaps.add(dropped + start, slice(old, start, old.size()), slice(fresh, start, fresh.size()));
    return true;
  }

  private static @Nullable Object[] slice(Vector<?> vector, int from, int to) {
    @Nullable Object[] slice = new Object[to - from];
    Arrays.setAll(slice, i -> vector.get(from + i));
    return slice;
  }

  private boolean isAligned() {
    return leftTree.offset == rightTree.offset
        && leftTree.shift == rightTree.shift
        && leftTree.shift > 0;
  }

  @Override
  public int nextDifference(int end) {
    for (int i = position; i < end && leftTree.root != rightTree.root; ) {
      int place = i + leftTree.offset;
      Object a = leftTree.root;
      Object b = rightTree.root;
      int shift = leftTree.shift + BITS_PER_LEVEL;
      while (a != b && shift > BITS_PER_LEVEL) {
        shift -= BITS_PER_LEVEL;
        int digit = shift == leftTree.shift ? place >> shift : (place >> shift) & DIGIT;
        a = ((Object[]) a)[digit];
        b = ((Object[]) b)[digit];
      }

      int blockEnd =
          (int) Math.min(end, ((((long) place >> shift) + 1) << shift) - leftTree.offset);
      for (; a != b && i < blockEnd; i++) {
        Object first = left.get(i);
        Object second = right.get(i);
        if (first != second) {
          return found(i, first, second);
        }
      }
      i = blockEnd;
    }
    return end;
  }

  private static @Nullable Function<Vector<?>, Tree> findTree() {
    try {
      Getters vector = Objects.requireNonNull(Fields.of(Vector.class)).getters();
      int trie = vector.names().indexOf("trie");
      Getters parts = Objects.requireNonNull(Fields.of(vector.type(trie))).getters();
      int array = parts.names().indexOf("array");
      int offset = parts.names().indexOf("offset");
      int shift = parts.names().indexOf("depthShift");
      Function<Vector<?>, Tree> tree =
          v -> {
            Object of = Objects.requireNonNull(vector.get(v, trie));
            return new Tree(
                Objects.requireNonNull(parts.get(of, array)),
                (Integer) Objects.requireNonNull(parts.get(of, offset)),
                (Integer) Objects.requireNonNull(parts.get(of, shift)));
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
