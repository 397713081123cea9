package dev.pathmemo.selectors.compute;

import dev.pathmemo.selectors.tier.PathTier;
import dev.pathmemo.tracker.caching.Inputs;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Tracker;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** The usual computation: one tracked run of the user's function. */
public record SingleRun<R extends @Nullable Object>(
    Tracker<R> tracker, @Nullable BiPredicate<@Nullable Object, @Nullable Object> equality)
    implements Computation<R> {
  @Override
  public List<Tracker<?>> trackers() {
    return List.of(tracker);
  }

  @Override
  public R plain(@Nullable Object input) {
    return tracker.plain(input);
  }

  @Override
  public Outcome<R> run(@Nullable Object input, PathTier<R> earlier) {
    return preferringEarlier(tracker.run(input), input, earlier);
  }

  /** Puts an earlier result in the place of an equal new one. */
  public Outcome<R> preferringEarlier(
      Outcome<R> outcome, @Nullable Object input, PathTier<R> earlier) {
    if (equality != null) {
      for (Outcome<R> old : earlier.candidates(input)) {
        if (!old.hasFailed() && equality.test(old.result(), outcome.result())) {
          return outcome.withResultOf(old);
        }
      }
    }
    return outcome;
  }

  @Override
  public boolean isEquivalent(@Nullable Object cached, @Nullable Object plain) {
    return Inputs.areEquivalent(cached, plain)
        || (equality != null && equality.test(cached, plain));
  }
}
