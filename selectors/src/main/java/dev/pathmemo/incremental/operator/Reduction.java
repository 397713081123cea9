package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.chain.Cell;
import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.RowChanges;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.structure.Fold;
import dev.pathmemo.incremental.structure.Kept;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code reduce}: logarithmic time for each change, and a few bytes for each row. */
public final class Reduction implements Stage {
  private final @Nullable Object identity;
  private final BinaryOperator<@Nullable Object> operator;
  private final Fold fold;
  private final @Nullable Object result;

  public Reduction(@Nullable Object identity, BinaryOperator<@Nullable Object> operator) {
    this(identity, operator, Fold.EMPTY, identity);
  }

  private Reduction(
      @Nullable Object identity,
      BinaryOperator<@Nullable Object> operator,
      Fold fold,
      @Nullable Object result) {
    this.identity = identity;
    this.operator = operator;
    this.fold = fold;
    this.result = result;
  }

  @Override
  public Stage advance(Pass pass) {
    RowChanges rows = pass.rows;
    BinaryOperator<@Nullable Object> counted =
        (first, second) -> {
          pass.runs++;
          return operator.apply(first, second);
        };
    Fold next =
        fold.of(
            rows.cells,
            cell ->
                rows.isRow((Cell) cell) ? Kept.current(rows.rowOf(Cell.of(cell))) : Fold.NOTHING,
            counted);
    Object fresh =
        rows.isEmpty()
            ? result
            : next.value() == Fold.NOTHING ? identity : counted.apply(identity, next.value());
    pass.noteRow(fresh, null);
    pass.result = Inputs.same(fresh, result) ? result : fresh;
    return new Reduction(identity, operator, next, pass.result);
  }

  @Override
  public boolean showsRows() {
    return false;
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return Stream.of(input.reduce(identity, operator));
  }
}
