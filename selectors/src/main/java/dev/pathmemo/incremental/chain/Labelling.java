package dev.pathmemo.incremental.chain;

import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Splice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives each new cell a label between those of its neighbours. Where there is none left, a stretch
 * around it is labelled afresh, and the stretch is the longer the more crowded the place is, which
 * keeps that rare.
 */
final class Labelling {
  /** Labels stay within half the range of a long on each side, so that no difference overflows. */
  private static final long BOUND = Long.MAX_VALUE / 2;

  private static final long STEP = 1L << 30;

  private Labelling() {}

  /** Takes what {@link #withRoom} gives. Each new cell's donor is the old one at its place. */
  static List<Draft> draftsFor(Rope cells, List<Splice> splices, int width) {
    List<Draft> drafts =
        new ArrayList<>(splices.isEmpty() ? 0 : splices.size() + splices.get(0).inserted().length);
    for (Splice splice : splices) {
      @Nullable Object[] old = cells.slice(splice.at(), splice.end());
      @Nullable Object[] elements = splice.inserted();
      if (splice.growth() == 0) {
        for (int i = 0; i < old.length; i++) {
          Cell cell = Cell.of(old[i]);
          drafts.add(new Draft(splice.at() + i, cell, new Cell(cell.label, width, elements[i])));
        }
        continue;
      }
      int first = drafts.size();
      for (int i = 0; i < old.length; i++) {
        drafts.add(new Draft(splice.at() + i, Cell.of(old[i]), null));
      }
      Spacing spacing = new Spacing(cells, splice.at(), splice.end(), elements.length);
      for (int i = 0; i < elements.length; i++) {
        Draft draft =
            new Draft(splice.end(), null, new Cell(spacing.labelAt(i), width, elements[i]));
        draft.takeFrom(i < old.length ? drafts.get(first + i) : null);
        drafts.add(draft);
      }
    }
    return drafts;
  }

  /** Joins splices that touch, as they share one gap between labels, and widens crowded ones. */
  static List<Splice> withRoom(Rope cells, List<Splice> splices) {
    if (Splice.onlyReplace(splices)) {
      return splices;
    }
    List<Splice> done = new ArrayList<>(splices.size());
    Deque<Splice> parts = new ArrayDeque<>(2);
    for (int next = 0; next < splices.size(); parts.clear()) {
      int from = splices.get(next).at();
      int to = from;
      int growth = 0;
      for (boolean widened = false; ; widened = true) {
        while (!done.isEmpty() && done.get(done.size() - 1).end() >= from) {
          parts.addFirst(done.remove(done.size() - 1));
          from = Math.min(from, parts.getFirst().at());
          growth += parts.getFirst().growth();
        }
        while (next < splices.size() && splices.get(next).at() <= to) {
          parts.addLast(splices.get(next++));
          to = Math.max(to, parts.getLast().end());
          growth += parts.getLast().growth();
        }
        int count = to - from + growth;
        if (growth <= 0
            || to - from == cells.size()
            || new Spacing(cells, from, to, count).step > (widened ? count : 0)) {
          done.add(
              parts.size() == 1 && !widened ? parts.getFirst() : joined(cells, from, to, parts));
          break;
        }
        from = Math.max(0, from - count);
        to = (int) Math.min(cells.size(), (long) to + count);
      }
    }
    return done;
  }

  private static Splice joined(Rope cells, int from, int to, Deque<Splice> parts) {
    @Nullable Object[] old = elementsOf(cells, from, to);
    List<Splice> within =
        parts.stream()
            .map(part -> new Splice(part.at() - from, part.removed(), part.inserted()))
            .toList();
    return new Splice(from, old, Splice.applyTo(old, within));
  }

  private static @Nullable Object[] elementsOf(Rope cells, int from, int to) {
    return Arrays.stream(cells.slice(from, to)).map(cell -> Cell.of(cell).get(0)).toArray();
  }

  /**
   * Even labels for some cells in place of a range. At either end, it leaves room for many more.
   */
  private static final class Spacing {
    final long start;
    final long step;

    Spacing(Rope cells, int from, int to, int count) {
      long low = from == 0 ? -BOUND : Cell.of(cells.get(from - 1)).label;
      long high = to == cells.size() ? BOUND : Cell.of(cells.get(to)).label;
      boolean atEnd = from == 0 || to == cells.size();
      step = Math.min((high - low) / (count + 1L), atEnd ? STEP : Long.MAX_VALUE);
      start = from > 0 ? low : to == cells.size() ? 0 : high - step * (count + 1L);
    }

    long labelAt(int index) {
      return start + step * (index + 1L);
    }
  }
}
