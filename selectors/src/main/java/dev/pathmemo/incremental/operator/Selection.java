package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Reads;
import dev.pathmemo.tracker.caching.Tracker;
import org.jspecify.annotations.Nullable;

/**
 * What a stage takes from the state itself, such as a comparator or the number of a page.
 *
 * @param trace what was read for it, if the stage may outlive its state
 * @param cause the change that has made the function run in the last pass, if any
 */
record Selection(
    Tracker<@Nullable Object> function,
    @Nullable Outcome<@Nullable Object> got,
    Reads reads,
    @Nullable Object trace,
    Outcome.@Nullable Change cause) {
  Selection(Tracker<@Nullable Object> function) {
    this(function, null, Reads.NOTHING, null, null);
  }

  /** Runs the function again if its reads have changed. */
  Selection advance(Pass pass) {
    Object known = pass.stateBefore == null ? trace : pass.stateBefore;
    Outcome.Change change = got == null || known == null ? null : got.change(known, pass.state);
    Selection next = new Selection(function, got, reads, trace, null);
    if (got == null || known == null || change != null) {
      Outcome<@Nullable Object> fresh = function.run(pass.state);
      Object read = pass.outlivesState ? fresh.traceOf(pass.state) : null;
      next = new Selection(function, fresh, Reads.of(fresh), read, change);
    }
    pass.reads.add(next.reads);
    return next;
  }

  /** Null before the first pass. */
  @Nullable Object value() {
    return got == null ? null : got.result();
  }
}
