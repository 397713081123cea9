package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.chain.Cell;
import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.RowChanges;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.structure.Fold;
import dev.pathmemo.incremental.structure.Kept;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code minBy}, and {@code maxBy} by the reverse order: logarithmic time for each change. */
public final class Least implements Stage {
  private final Function<@Nullable Object, @Nullable Object> key;
  private final Comparator<@Nullable Object> comparator;

  /** Its value is the first cell with the least key. */
  private final Fold fold;

  private final Optional<Object> result;

  public Least(
      Function<@Nullable Object, @Nullable Object> key, Comparator<@Nullable Object> comparator) {
    this(key, comparator, Fold.EMPTY, Optional.empty());
  }

  private Least(
      Function<@Nullable Object, @Nullable Object> key,
      Comparator<@Nullable Object> comparator,
      Fold fold,
      Optional<Object> result) {
    this.key = key;
    this.comparator = comparator;
    this.fold = fold;
    this.result = result;
  }

  @Override
  public Stage advance(Pass pass) {
    RowChanges rows = pass.rows;
    Fold next =
        fold.of(
            rows.cells,
            cell -> rows.isRow((Cell) cell) ? cell : Fold.NOTHING,
            BinaryOperator.minBy(
                Comparator.comparing(cell -> rows.keyOf(Cell.of(cell)), comparator)));
    Optional<Object> fresh =
        next.value() instanceof Cell least
            ? chosen(Kept.shown(rows.rowOf(least)))
            : Optional.empty();
    Optional<Object> shown = Inputs.same(fresh, result) ? result : fresh;
    pass.result = shown;
    return new Least(key, comparator, next, shown);
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    List<@Nullable Object> rows = input.toList();
    return Stream.of(
        rows.isEmpty()
            ? Optional.empty()
            : chosen(Collections.min(rows, Comparator.comparing(key, comparator))));
  }

  private static Optional<Object> chosen(@Nullable Object row) {
    return Optional.of(
        requireNonNull(
            row,
            "minBy or maxBy chose null, which an Optional cannot hold. Filter nulls out first."));
  }
}
