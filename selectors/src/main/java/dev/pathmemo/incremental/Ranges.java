package dev.pathmemo.incremental;

import dev.pathmemo.incremental.ListDiff.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Joins the neighbouring changes of a diff. */
final class Ranges {
  private Ranges() {}

  static <E extends @Nullable Object> List<Range<E>> of(Pairing<E> pairing) {
    List<Range<E>> ranges = new ArrayList<>();
    for (int end = pairing.goneCount(), start; end > 0; end = start) {
      start = end - 1;
      if (pairing.leaves(start)) {
        while (start > 0
            && pairing.leaves(start - 1)
            && pairing.oldIndex(start - 1) == pairing.oldIndex(start) - 1) {
          start--;
        }
        ranges.add(
            new Range<>(pairing.oldIndex(start), copy(start, end, pairing::gone), List.of()));
      }
    }
    for (int start = 0, end; start < pairing.comeCount(); start = end) {
      end = start + 1;
      boolean arrives = pairing.arrives(start);
      if (arrives || pairing.differs(start)) {
        while (end < pairing.comeCount()
            && pairing.arrives(end) == arrives
            && (arrives || pairing.differs(end))
            && pairing.newIndex(end) == pairing.newIndex(end - 1) + 1) {
          end++;
        }
        List<E> before =
            arrives ? List.of() : copy(start, end, c -> pairing.gone(pairing.sourceOf(c)));
        ranges.add(new Range<>(pairing.newIndex(start), before, copy(start, end, pairing::come)));
      }
    }
    return Collections.unmodifiableList(ranges);
  }

  private static <E extends @Nullable Object> List<E> copy(
      int start, int end, IntFunction<E> element) {
    List<E> elements = new ArrayList<>(end - start);
    for (int i = start; i < end; i++) {
      elements.add(element.apply(i));
    }
    return Collections.unmodifiableList(elements);
  }
}
