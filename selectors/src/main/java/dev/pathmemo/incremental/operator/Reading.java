package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.RopeList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code toList}, which only wraps its input's rope. */
record Reading(List<@Nullable Object> list) implements Stage {
  Reading() {
    this(new RopeList<>(Rope.EMPTY));
  }

  @Override
  public Stage advance(Pass pass) {
    Reading next = pass.splices.isEmpty() ? this : new Reading(new RopeList<>(pass.after));
    pass.result = next.list;
    return next;
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return Stream.of(new RopeList<>(Rope.of(input.toArray(), null)));
  }
}
