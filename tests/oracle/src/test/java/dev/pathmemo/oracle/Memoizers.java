package dev.pathmemo.oracle;

import dev.pathmemo.oracle.Repertoire.Level;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** A family of memoizers that a tracked function may call. */
interface Memoizers {
  /** Makes one that serves all of a rig's histories, and adds the actions that empty it. */
  Function<Object, Object> lasting(
      Function<Object, Object> function, Level level, Random random, List<Runnable> clears);

  /**
   * Makes one for a single history. Its callers are not verified against it, so it must account for
   * its argument itself.
   *
   * @param lasting gives what the function gives. A memoizer that tracks wraps this instead, as it
   *     would otherwise verify the interpreter again
   */
  Function<Object, Object> fresh(
      Function<Object, Object> function,
      Function<Object, Object> lasting,
      Level level,
      Random random);
}
