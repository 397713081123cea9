package dev.pathmemo.incremental.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Sorts objects by numbers, their marks. That is several times as quick as comparing them. */
public final class MarkOrder {
  /** Fewer than this are not worth the tables of a radix sort. */
  private static final int MANY = 256;

  private static final int DIGIT_BITS = 11;

  private MarkOrder() {}

  /**
   * Sorts a list. Those that have one mark keep their order.
   *
   * @param ties gets each run of those, as a part of the list, and may sort it further
   */
  public static <T> void sort(List<T> list, ToLongFunction<T> markOf, Consumer<List<T>> ties) {
    if (list.size() < 2) {
      return;
    }
    if (list.size() < MANY) {
      list.sort(Comparator.comparingLong(markOf));
    }
    long[] marks = new long[list.size()];
    Arrays.setAll(marks, i -> markOf.applyAsLong(list.get(i)));
    int[] order = list.size() < MANY ? IntStream.range(0, marks.length).toArray() : orderOf(marks);
    List<T> unsorted = new ArrayList<>(list);
    for (int i = 0; i < order.length; i++) {
      list.set(i, unsorted.get(order[i]));
    }
    for (int from = 0, to = 1; from < order.length; from = to++) {
      while (to < order.length && marks[order[to]] == marks[order[from]]) {
        to++;
      }
      if (to - from > 1) {
        ties.accept(list.subList(from, to));
      }
    }
  }

  /** A radix sort of the indexes, from the lowest digit up to the highest in which marks differ. */
  private static int[] orderOf(long[] marks) {
    LongSummaryStatistics range = Arrays.stream(marks).summaryStatistics();
    long least = range.getMin();
    int bits = Long.SIZE - Long.numberOfLeadingZeros(range.getMax() - least);
    int[] order = new int[marks.length];
    int[] next = new int[marks.length];
    Arrays.setAll(order, i -> i);
    for (int shift = 0; shift < bits; shift += DIGIT_BITS) {
      int[] starts = new int[(1 << DIGIT_BITS) + 1];
      for (long mark : marks) {
        starts[digitOf(mark - least, shift) + 1]++;
      }
      for (int digit = 1; digit < starts.length; digit++) {
        starts[digit] += starts[digit - 1];
      }
      for (int index : order) {
        next[starts[digitOf(marks[index] - least, shift)]++] = index;
      }
      int[] spare = order;
      order = next;
      next = spare;
    }
    return order;
  }

  private static int digitOf(long number, int shift) {
    return (int) (number >>> shift) & ((1 << DIGIT_BITS) - 1);
  }
}
