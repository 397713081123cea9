package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.RopeList;
import dev.pathmemo.incremental.structure.Splice;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A terminal that only reads its input's rope: {@code toList}, and the end of {@code minBy}. */
public final class Reading implements Stage {
  private final Function<Rope, Object> reader;
  private final Object result;

  private Reading(Function<Rope, Object> reader, Object result) {
    this.reader = reader;
    this.result = result;
  }

  public static Stage list() {
    return of(RopeList::new);
  }

  public static Stage first() {
    return of(
        rope ->
            rope.size() == 0
                ? Optional.empty()
                : Optional.of(
                    requireNonNull(
                        rope.get(0),
                        "minBy or maxBy chose null, which an Optional cannot hold. Filter nulls out first.")));
  }

  private static Stage of(Function<Rope, Object> reader) {
    return new Reading(reader, reader.apply(Rope.EMPTY));
  }

  @Override
  public Stage advance(Pass pass) {
    Object fresh = pass.splices.isEmpty() ? result : reader.apply(pass.after);
    Reading next = Inputs.same(fresh, result) ? this : new Reading(reader, fresh);
    pass.result = next.result;
    return next;
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return Stream.of(
        reader.apply(Rope.EMPTY.apply(List.of(new Splice(0, Splice.NOTHING, input.toArray())))));
  }
}
