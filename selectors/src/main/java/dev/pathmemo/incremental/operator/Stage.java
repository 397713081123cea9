package dev.pathmemo.incremental.operator;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One operator of a view, with what it remembers of one state. It is immutable: a function that
 * throws leaves it as it was, and two threads can advance it to different states.
 */
public interface Stage {
  /**
   * Takes the changes of the pass as its input, leaves its own there, and returns its next self.
   * They are {@link RowChange}s after a {@link Chain}, and else splices.
   */
  Stage advance(Pass pass);

  /** What it does, as a plain stream would. A terminal gives one element: the result. */
  Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input);
}
