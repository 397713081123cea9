package dev.pathmemo.incremental.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;

/** Sorts by marks, as numbers. That is several times as quick as sorting objects. */
public final class MarkOrder {
  private MarkOrder() {}

  /** Sorts a list by its elements' marks, and those that have one mark by a comparator. */
  public static <T> void sort(List<T> list, ToLongFunction<T> markOf, Comparator<T> ties) {
    if (list.size() < 2) {
      return;
    }
    long[] numbers = new long[list.size()];
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = markOf.applyAsLong(list.get(i));
      least = Math.min(least, numbers[i]);
      most = Math.max(most, numbers[i]);
    }
    // Each number is as much of a mark as fits beside an index.
    int indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(numbers.length);
    int lost = Math.max(0, indexBits + 1 - Long.numberOfLeadingZeros(most - least));
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = (numbers[i] - least) >>> lost << indexBits | i;
    }
    Arrays.sort(numbers);
    List<T> unsorted = new ArrayList<>(list);
    for (int i = 0; i < numbers.length; i++) {
      list.set(i, unsorted.get((int) (numbers[i] & ((1L << indexBits) - 1))));
    }
    Comparator<T> rest = lost == 0 ? ties : Comparator.comparingLong(markOf).thenComparing(ties);
    for (int from = 0, to = 1; from < numbers.length; from = to++) {
      while (to < numbers.length && (numbers[to] ^ numbers[from]) >>> indexBits == 0) {
        to++;
      }
      if (to - from == numbers.length) {
        list.sort(rest);
      } else if (to - from > 1) {
        List<T> run = new ArrayList<>(list.subList(from, to));
        run.sort(rest);
        Collections.copy(list.subList(from, to), run);
      }
    }
  }
}
