package dev.pathmemo.incremental.structure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares two lists in place, since a copy of one costs more than the comparison. */
final class ListScan {
  private static final Class<?> UNMODIFIABLE = List.of(1, 2, 3).getClass();

  private ListScan() {}

  /** Two classes are as many as the compiler inlines. With a third, each element costs a call. */
  static boolean serves(Object collection) {
    return collection.getClass() == UNMODIFIABLE || collection.getClass() == ArrayList.class;
  }

  /** Returns all that lies between their common start and their common end. */
  static Splice gapBetween(List<?> before, List<?> after) {
    int shorter = Math.min(before.size(), after.size());
    int start = commonStart(before, after, shorter);
    int end = commonEnd(before, after, shorter - start);
    return new Splice(
        start, slice(before, start, before.size() - end), slice(after, start, after.size() - end));
  }

  private static int commonStart(List<?> before, List<?> after, int most) {
    for (int i = 0; i < most; i++) {
      if (before.get(i) != after.get(i)) {
        return i;
      }
    }
    return most;
  }

  private static int commonEnd(List<?> before, List<?> after, int most) {
    int lastBefore = before.size() - 1;
    int lastAfter = after.size() - 1;
    for (int i = 0; i < most; i++) {
      if (before.get(lastBefore - i) != after.get(lastAfter - i)) {
        return i;
      }
    }
    return most;
  }

  private static @Nullable Object[] slice(List<?> list, int from, int to) {
    if (to - from == list.size()) {
      return list.toArray();
    }
    @Nullable Object[] slice = new Object[to - from];
    for (int i = 0; i < slice.length; i++) {
      slice[i] = list.get(from + i);
    }
    return slice;
  }
}
