package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.chain.Cell;
import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.RowChanges;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.structure.Edits;
import dev.pathmemo.incremental.structure.KeyMarks;
import dev.pathmemo.incremental.structure.Rope;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code sortedBy}: logarithmic time for each change, and about twenty bytes for each row. Ties
 * keep their order.
 */
public final class Sorting implements Stage {
  /** A change costs about as much as so many new rows. */
  private static final int COST = 10;

  private final Function<@Nullable Object, @Nullable Object> key;
  private final Comparator<@Nullable Object> comparator;

  /** In the order of their keys' marks, then their keys, then their labels. */
  private final Rope cells;

  /** Their rows. */
  private final Rope output;

  public Sorting(
      Function<@Nullable Object, @Nullable Object> key, Comparator<@Nullable Object> comparator) {
    this(key, comparator, Rope.EMPTY_MARKED, Rope.EMPTY);
  }

  private Sorting(
      Function<@Nullable Object, @Nullable Object> key,
      Comparator<@Nullable Object> comparator,
      Rope cells,
      Rope output) {
    this.key = key;
    this.comparator = comparator;
    this.cells = cells;
    this.output = output;
  }

  @Override
  public Stage advance(Pass pass) {
    if (pass.rows.isEmpty()) {
      return new Sorting(key, comparator, cells, pass.emit(output, new Edits(0, 0)));
    }
    boolean afresh = pass.rows.areMany(COST);
    SortUpdate update = new SortUpdate(afresh ? Rope.EMPTY_MARKED : cells, comparator, pass);
    pass.rows.forEach(afresh, update);
    SortUpdate.Result edits = update.finish();
    Rope sorted = (afresh ? Rope.EMPTY_MARKED : cells).apply(edits.ofCells());
    checkComparable(sorted, pass.rows);
    return new Sorting(
        key,
        comparator,
        sorted,
        afresh
            ? pass.emit(output, Rope.EMPTY.apply(edits.ofRows()))
            : pass.emit(output, edits.ofRows()));
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return input.sorted(Comparator.comparing(key, comparator));
  }

  /** Marks keep keys of two classes from meeting. Compared, they throw as they do in a stream. */
  private void checkComparable(Rope sorted, RowChanges rows) {
    if (sorted.size() > 1 && !KeyMarks.areOfOneClass(sorted.firstMark(), sorted.lastMark())) {
      Object first = rows.keyOf(Cell.of(sorted.get(0)));
      Object last = rows.keyOf(Cell.of(sorted.get(sorted.size() - 1)));
      int unused = comparator.compare(first, last);
      unused = comparator.compare(last, first);
    }
  }
}
