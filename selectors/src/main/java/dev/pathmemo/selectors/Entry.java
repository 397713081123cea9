package dev.pathmemo.selectors;

import dev.pathmemo.tracker.run.Outcome;
import dev.pathmemo.tracker.run.Tracker;
import dev.pathmemo.tracker.usage.Difference;
import org.jspecify.annotations.Nullable;

/**
 * An outcome, and the last input known to lead to it.
 *
 * @param kept the outcome in the form in which the identity tier may hold it
 */
record Entry<R extends @Nullable Object>(@Nullable Object input, Outcome<R> outcome, Kept<R> kept)
    implements Lookup<R> {
  static <R extends @Nullable Object> Entry<R> of(@Nullable Object input, Outcome<R> outcome) {
    return new Entry<>(input, outcome, Kept.of(outcome));
  }

  /** Returns where another input differs from this entry's in what was read, or null. */
  @Nullable Difference differenceTo(@Nullable Object other) {
    return Tracker.difference(outcome.usage(), input, other);
  }

  /** Moves on to a matching input, so that the next comparison sees only the next change. */
  Entry<R> movedTo(@Nullable Object match) {
    return match == input ? this : new Entry<>(match, outcome, kept);
  }
}
