package dev.pathmemo.selectors.tier;

import dev.pathmemo.cache.Held;
import dev.pathmemo.tracker.caching.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * An outcome, and its baseline: the last input known to lead to it.
 *
 * @param held the outcome in the form in which the identity tier may hold it
 */
public record Entry<R extends @Nullable Object>(
    @Nullable Object baseline, Outcome<R> outcome, Held<Outcome<R>> held)
    implements Lookup<R>, Fingerprinted {
  public static <R extends @Nullable Object> Entry<R> of(
      @Nullable Object input, Outcome<R> outcome) {
    return new Entry<>(input, outcome, Held.of(outcome));
  }

  @Override
  public int fingerprint() {
    return Fingerprints.of(baseline);
  }

  /** Moves on to a matching input, so that the next comparison sees only the next change. */
  Entry<R> movedTo(@Nullable Object match) {
    return match == baseline ? this : new Entry<>(match, outcome, held);
  }
}
