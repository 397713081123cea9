package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.structure.Rope;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code map}: logarithmic time for each change, and five bytes for each row. */
public final class Mapping implements Stage {
  private final Cells cells;

  public Mapping(ElementFunction function) {
    this(new Cells(function, Rope.EMPTY));
  }

  private Mapping(Cells cells) {
    this.cells = cells;
  }

  @Override
  public Stage advance(Pass pass) {
    Cells.Update update = cells.new Update(pass);
    return new Mapping(update.finish(pass.emit(cells.results, update.splices)));
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return input.map(element -> cells.function.plain(state, element));
  }
}
