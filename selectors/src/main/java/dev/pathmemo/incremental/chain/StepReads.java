package dev.pathmemo.incremental.chain;

import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.tracker.caching.ReadIndex;
import dev.pathmemo.tracker.caching.Reads;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the rows of one step have read of the state.
 *
 * @param excerpt the properties that those reads begin with, for when the state is gone
 */
record StepReads(ReadGroups groups, ReadIndex.@Nullable Excerpt excerpt) {
  StepReads(Step step) {
    this(new ReadGroups(step), null);
  }

  /** The groups whose reads may have changed. The earlier state is null if it is gone. */
  List<Reads> changed(@Nullable Object before, @Nullable Object state) {
    return before == null
        ? groups.index.suspects(excerpt, state)
        : groups.index.changed(before, state);
  }

  int distanceTo(@Nullable Object state) {
    return excerpt == null ? 0 : excerpt.distanceTo(state);
  }

  /** Adds the rows that have run, and tells the pass what all have read. */
  StepReads with(List<Draft> drafts, Rope cells, Pass pass) {
    ReadGroups next = drafts.isEmpty() ? groups : groups.with(drafts, cells);
    pass.reads.add(next.cover());
    return new StepReads(next, pass.outlivesState ? next.index.excerptOf(pass.state) : null);
  }
}
