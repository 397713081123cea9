package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.chain.Cell;
import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.RowChanges;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.structure.Edits;
import dev.pathmemo.incremental.structure.KeyMarks;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.selectors.compute.Work;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code sortedBy} and its kin: logarithmic time for each change, and about twenty bytes for each
 * row. Ties keep their order.
 *
 * @param selection gives the comparator, unless that is fixed
 * @param cells in the order of their keys' marks, then their keys, then their labels
 * @param output their rows
 */
record Sorting(
    Function<@Nullable Object, @Nullable Object> key,
    @Nullable Selection selection,
    @Nullable Object comparator,
    Rope cells,
    Rope output)
    implements Stage {
  /** A change costs about as much as so many new rows. */
  private static final int COST = 10;

  Sorting(
      Function<@Nullable Object, @Nullable Object> key,
      @Nullable Selection selection,
      @Nullable Object comparator) {
    this(key, selection, comparator, Rope.EMPTY_MARKED, Rope.EMPTY);
  }

  @Override
  public Stage advance(Pass pass) {
    Selection selected = selection == null ? null : selection.advance(pass);
    Comparator<@Nullable Object> order = checked(selected == null ? comparator : selected.value());
    if (order == comparator && pass.rows.isEmpty()) {
      return new Sorting(key, selected, order, cells, pass.emit(output, new Edits(0, 0)));
    }
    if (selected != null && order != comparator) {
      pass.work.add(
          new Work(selected.function(), "sortedByState", pass.rows.size, selected.cause()));
    }
    boolean afresh = order != comparator || pass.rows.areMany(COST);
    Rope start = afresh ? Rope.EMPTY_MARKED : cells;
    SortUpdate update = new SortUpdate(start, order, pass);
    pass.rows.forEach(afresh, update);
    SortUpdate.Result edits = update.finish();
    Rope sorted = start.apply(edits.ofCells());
    checkComparable(sorted, order, pass.rows);
    Rope rows =
        afresh
            ? pass.emit(output, Rope.EMPTY.apply(edits.ofRows()))
            : pass.emit(output, edits.ofRows());
    return new Sorting(key, selected, order, sorted, rows);
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    Object order = selection == null ? comparator : selection.function().plain(state);
    return input.sorted(Comparator.comparing(key, checked(order)));
  }

  @SuppressWarnings("unchecked")
  private static Comparator<@Nullable Object> checked(@Nullable Object order) {
    return (Comparator<@Nullable Object>)
        requireNonNull(
            order,
            "The function of sortedByState returned null. To keep the order, return (a, b) -> 0.");
  }

  /** Marks keep keys of two classes from meeting. Compared, they throw as they do in a stream. */
  private static void checkComparable(
      Rope sorted, Comparator<@Nullable Object> order, RowChanges rows) {
    if (sorted.size() > 1 && !KeyMarks.areOfOneClass(sorted.firstMark(), sorted.lastMark())) {
      Object first = SortUpdate.keyOf(Cell.of(sorted.get(0)), rows);
      Object last = SortUpdate.keyOf(Cell.of(sorted.get(sorted.size() - 1)), rows);
      int unused = order.compare(first, last);
      unused = order.compare(last, first);
    }
  }
}
