package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Splice;
import dev.pathmemo.tracker.caching.Versions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code flatMap}: for each change, logarithmic time and that of its parts; an array for each
 * element.
 */
public final class FlatMapping implements Stage {
  private static final Rope NO_PARTS = Rope.weighing(parts -> partsIn(parts).length);

  private final Cells parts;
  private final Rope output;

  /** Takes a function that gives what {@link #toArray} does. */
  public FlatMapping(ElementFunction function) {
    this(new Cells(function, NO_PARTS), Rope.EMPTY);
  }

  private FlatMapping(Cells parts, Rope output) {
    this.parts = parts;
    this.output = output;
  }

  /** Null counts as empty, as in a stream. */
  public static Object toArray(@Nullable Iterable<?> parts) {
    return parts == null ? Splice.NOTHING : Versions.elementsOf(parts, false);
  }

  @Override
  public Stage advance(Pass pass) {
    Cells.Update update = parts.new Update(pass);
    List<Splice> changes = new ArrayList<>();
    for (Splice splice : update.splices) {
      int at = parts.results.weightBefore(splice.at());
      changes.add(
          new Splice(
              at,
              output.slice(at, parts.results.weightBefore(splice.end())),
              Arrays.stream(splice.inserted())
                  .flatMap(each -> Arrays.stream(partsIn(each)))
                  .toArray()));
    }
    return new FlatMapping(update.finish(), pass.emit(output, changes));
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return input.flatMap(element -> Arrays.stream(partsIn(parts.function.plain(state, element))));
  }

  private static @Nullable Object[] partsIn(@Nullable Object cell) {
    return (Object[]) requireNonNull(cell);
  }
}
