package dev.pathmemo.selectors.compute;

import dev.pathmemo.selectors.tier.Entry;
import dev.pathmemo.selectors.tier.PathTier;
import dev.pathmemo.tracker.caching.Inputs;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Tracker;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The usual computation: one tracked run of the user's function. */
public record SingleRun<R extends @Nullable Object>(
    Function<@Nullable Object, R> function,
    @Nullable BiPredicate<@Nullable Object, @Nullable Object> equality)
    implements Computation<R> {
  @Override
  public R plain(@Nullable Object input) {
    return function.apply(input);
  }

  @Override
  public Outcome<R> run(@Nullable Object input, Tracker tracker, PathTier<R> earlier) {
    Outcome<R> outcome = tracker.run(input, function);
    if (equality != null) {
      for (Entry<R> entry : earlier.candidates(input)) {
        if (equality.test(entry.outcome().result(), outcome.result())) {
          return outcome.withResultOf(entry.outcome());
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
