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
 */
record Selection(
    Tracker<@Nullable Object> function,
    @Nullable Outcome<@Nullable Object> got,
    Reads reads,
    @Nullable Object trace) {
  Selection(Tracker<@Nullable Object> function) {
    this(function, null, Reads.NOTHING, null);
  }

  /** Runs the function again if its reads have changed. */
  Selection advance(Pass pass) {
    Object known = pass.stateBefore == null ? trace : pass.stateBefore;
    Selection next = this;
    if (got == null || known == null || !got.matches(known, pass.state)) {
      Outcome<@Nullable Object> fresh = function.run(pass.state);
      next =
          new Selection(
              function,
              fresh,
              Reads.of(fresh),
              pass.outlivesState ? fresh.traceOf(pass.state) : null);
    }
    pass.reads.add(next.reads);
    return next;
  }

  /** Null before the first pass. */
  @Nullable Object value() {
    return got == null ? null : got.result();
  }
}
