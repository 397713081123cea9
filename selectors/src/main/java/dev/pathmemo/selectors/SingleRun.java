package dev.pathmemo.selectors;

import dev.pathmemo.tracker.graph.Equivalence;
import dev.pathmemo.tracker.run.Outcome;
import dev.pathmemo.tracker.run.Tracker;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The usual computation: one tracked run of the user's function. */
record SingleRun<R extends @Nullable Object>(
    Function<@Nullable Object, R> function, SelectorOptions options) implements Computation<R> {
  @Override
  public R plain(@Nullable Object input) {
    return function.apply(input);
  }

  @Override
  public Outcome<R> run(@Nullable Object input, Tracker tracker, PathTier<R> earlier) {
    Outcome<R> outcome = tracker.run(input, function);
    if (options.resultEquality != null) {
      for (Entry<R> entry : earlier.candidates(input)) {
        if (options.areEqual(entry.outcome().result(), outcome.result())) {
          return outcome.withResultOf(entry.outcome());
        }
      }
    }
    return outcome;
  }

  @Override
  public boolean isEquivalent(@Nullable Object cached, @Nullable Object plain) {
    return Equivalence.holds(cached, plain) || options.areEqual(cached, plain);
  }
}
