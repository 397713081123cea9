package dev.pathmemo.incremental.structure;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Looks up many places of a rope at once. In a long rope, a look-up is mostly a wait for memory at
 * each level. So all go down in step, in short loops, and the processor waits for them together.
 */
public final class RopeSearch {
  /** As many marks as a cache line holds. */
  private static final int STRIDE = 8;

  private RopeSearch() {}

  /** For each mark, counts the elements with a smaller one. */
  public static int[] countBefore(Rope rope, long[] wanted) {
    int[] counts = new int[wanted.length];
    if (rope.size() == 0 || wanted.length == 0) {
      return counts;
    }
    Rope[] nodes = new Rope[wanted.length];
    Arrays.fill(nodes, rope);
    int[] found = new int[wanted.length];
    while (true) {
      for (int i = 0; i < nodes.length; i++) {
        found[i] = requireNonNull(nodes[i].marks).length;
      }
      for (int i = 0; i < nodes.length; i++) {
        found[i] = countSmaller(requireNonNull(nodes[i].marks), found[i], wanted[i]);
      }
      if (nodes[0].ends == null) {
        for (int i = 0; i < nodes.length; i++) {
          counts[i] += found[i];
        }
        return counts;
      }
      for (int i = 0; i < nodes.length; i++) {
        int child = Math.max(found[i] - 1, 0);
        counts[i] += nodes[i].startOf(child);
        nodes[i] = nodes[i].child(child);
      }
    }
  }

  /** Returns the elements at the first so many of some indexes. */
  public static @Nullable Object[] elementsAt(Rope rope, int[] indexes, int count) {
    if (count <= 1) {
      return count == 0 ? Splice.NOTHING : new Object[] {rope.get(indexes[0])};
    }
    Rope[] nodes = new Rope[count];
    Arrays.fill(nodes, rope);
    int[] rest = Arrays.copyOf(indexes, count);
    while (nodes[0].ends != null) {
      for (int i = 0; i < count; i++) {
        int child = nodes[i].childAt(rest[i]);
        rest[i] -= nodes[i].startOf(child);
        nodes[i] = nodes[i].child(child);
      }
    }
    @Nullable Object[] elements = new Object[count];
    for (int i = 0; i < count; i++) {
      elements[i] = nodes[i].items[rest[i]];
    }
    return elements;
  }

  /** Takes the sign of a difference, as a mispredicted branch would end the overlap. */
  private static int countSmaller(long[] marks, int length, long mark) {
    int last = length - 1;
    int from = 0;
    for (int i = STRIDE; i < RopeEditor.WIDEST; i += STRIDE) {
      from += STRIDE * (int) ((marks[Math.min(i - 1, last)] - mark) >>> 63);
    }
    int count = from;
    for (int i = 0; i < STRIDE; i++) {
      count += (int) ((marks[Math.min(from + i, last)] - mark) >>> 63);
    }
    return Math.min(count, length);
  }
}
