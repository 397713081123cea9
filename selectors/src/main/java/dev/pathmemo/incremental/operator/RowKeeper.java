package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Content;
import dev.pathmemo.incremental.structure.Kept;
import dev.pathmemo.incremental.structure.Pool;
import dev.pathmemo.tracker.caching.Inputs;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Reads;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Marks as {@link Kept} the rows that a {@link Chain} has made again with the same content.
 *
 * <p>An earlier row may be shown only if each object in which the two differ was made by the
 * chain's functions. So it must not be reachable from the element, come from a run whose result may
 * hold state, or be of a class of which the functions may return a constant. Where a search cannot
 * settle that, the new row is shown.
 */
final class RowKeeper {
  /**
   * A row and the cell that holds it.
   *
   * @param index its place in the array of a {@link Step.Kind#SPLIT}
   */
  private record Row(@Nullable Object value, Cell cell, int index) {}

  private final Step[] steps;

  /** The step whose results are looked at. */
  private final Step maker;

  RowKeeper(Step[] steps, Step maker) {
    this.steps = steps;
    this.maker = maker;
  }

  void keepRows(List<Draft> drafts) {
    List<Row> gone = rowsOf(drafts, draft -> draft.before);
    List<Row> come = gone.isEmpty() ? List.of() : rowsOf(drafts, draft -> draft.after);
    if (come.isEmpty()) {
      return;
    }
    int[] found = Pool.pair(valuesOf(gone), valuesOf(come), row -> Content.hash(Kept.shown(row)));
    for (int i = 0; i < found.length; i++) {
      if (found[i] >= 0 && mayStandFor(gone.get(found[i]), come.get(i))) {
        keep(gone.get(found[i]), come.get(i));
      }
    }
  }

  /** Leaves out plain values, which the result keeps by itself. */
  private List<Row> rowsOf(List<Draft> drafts, Function<Draft, @Nullable Cell> side) {
    List<Row> rows = new ArrayList<>();
    for (Draft draft : drafts) {
      Cell cell = side.apply(draft);
      if (cell == null || cell.passed < steps.length) {
        continue;
      }
      Object result = cell.get(maker.lastSlot);
      if (maker.kind == Step.Kind.SPLIT) {
        @Nullable Object[] parts = (Object[]) requireNonNull(result);
        for (int i = 0; i < parts.length; i++) {
          if (!Inputs.isValue(parts[i])) {
            rows.add(new Row(parts[i], cell, i));
          }
        }
      } else if (!Inputs.isValue(result)) {
        rows.add(new Row(result, cell, 0));
      }
    }
    return rows;
  }

  private static @Nullable Object[] valuesOf(List<Row> rows) {
    @Nullable Object[] values = new Object[rows.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = rows.get(i).value;
    }
    return values;
  }

  private void keep(Row old, Row fresh) {
    Kept kept = new Kept(Kept.current(fresh.value), Kept.shown(old.value));
    if (maker.kind == Step.Kind.SPLIT) {
      ((Object[]) requireNonNull(fresh.cell.get(maker.lastSlot)))[fresh.index] = kept;
    } else {
      fresh.cell.set(maker.lastSlot, kept);
    }
  }

  private boolean mayStandFor(Row old, Row fresh) {
    if (old.value == fresh.value) {
      return false;
    }
    List<Content.Copy> copies = Content.compare(Kept.shown(old.value), Kept.current(fresh.value));
    return copies != null
        && areSharedAlike(copies)
        && wereMadeFor(fresh.cell, copies)
        && wereMadeFor(old.cell, copies)
        && copies.stream().noneMatch(copy -> mayBeShared(copy.before()));
  }

  /** A row that holds one object twice is not the same as one that holds two equal objects. */
  private static boolean areSharedAlike(List<Content.Copy> copies) {
    for (int i = 0; i < copies.size(); i++) {
      for (int j = 0; j < i; j++) {
        if ((copies.get(i).before() == copies.get(j).before())
            != (copies.get(i).after() == copies.get(j).after())) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether none of these objects can have come from a cell's element, or from the state. */
  private boolean wereMadeFor(Cell cell, List<Content.Copy> copies) {
    for (int i = 0; i <= maker.index; i++) {
      Reads reads = steps[i].readsOf(cell);
      if (reads != null
          && steps[i].kind != Step.Kind.FILTER
          && reads.outcomeOf("").retention() != Outcome.Retention.NONE) {
        return false;
      }
    }
    boolean[] isFound = {false};
    boolean isComplete =
        Content.search(
            Kept.current(cell.get(0)),
            part -> {
              for (Content.Copy copy : copies) {
                isFound[0] |= part == copy.before() || part == copy.after();
              }
              return !isFound[0];
            });
    return isComplete && !isFound[0];
  }

  private boolean mayBeShared(Object object) {
    for (int i = 0; i <= maker.index; i++) {
      if (steps[i].mayShare(object)) {
        return true;
      }
    }
    return false;
  }
}
