package dev.pathmemo.incremental.chain;

import dev.pathmemo.tracker.caching.Inputs;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One operator of a view, with what it remembers of one state. It is immutable: a function that
 * throws leaves it as it was, and two threads can advance it to different states.
 */
public interface Stage {
  /**
   * Takes the changes of the pass as its input, leaves its own there, and returns its next self.
   * They are {@link RowChanges} after a {@link Chain}, and else splices.
   */
  Stage advance(Pass pass);

  /** How many of the properties that its functions read have another value in a state. */
  default int distanceTo(@Nullable Object state) {
    return 0;
  }

  /** Whether what it gives depends on the order of its input, apart from its own order. */
  default boolean showsOrder() {
    return true;
  }

  /** For a terminal: whether its rows go into the result. */
  default boolean showsRows() {
    return true;
  }

  /** For a terminal: whether it may give the first result where the stream gives the second. */
  default boolean isEquivalent(@Nullable Object cached, @Nullable Object plain) {
    return Inputs.areEquivalent(cached, plain);
  }

  /** Chains what several do, as a plain stream would. */
  static Stream<@Nullable Object> plain(
      List<Stage> stages, @Nullable Object state, Stream<@Nullable Object> input) {
    Stream<@Nullable Object> stream = input;
    for (Stage stage : stages) {
      stream = stage.plain(state, stream);
    }
    return stream;
  }

  /** What it does, as a plain stream would. A terminal gives one element: the result. */
  default Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return input;
  }
}
