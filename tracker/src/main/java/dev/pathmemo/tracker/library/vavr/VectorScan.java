package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.library.api.Scan;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Getters;
import io.vavr.collection.Vector;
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
