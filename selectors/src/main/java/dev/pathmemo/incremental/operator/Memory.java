package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Reads;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stages of a view as they are for one state.
 *
 * @param got what the source's getter gave, if there is one
 * @param parts what the functions have read of the state
 * @param reads the same, merged
 */
record Memory(
    Baseline baseline,
    @Nullable Outcome<@Nullable Object> got,
    List<Stage> stages,
    List<Reads> parts,
    Reads reads,
    Outcome<?> outcome) {

  /** How many of the properties that rows read have another value in a state. */
  int distanceTo(@Nullable Object state) {
    return stages.stream().mapToInt(stage -> stage.distanceTo(state)).sum();
  }
}
