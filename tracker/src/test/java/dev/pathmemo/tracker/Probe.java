package dev.pathmemo.tracker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.tracker.caching.CallBoundary;
import dev.pathmemo.tracker.caching.Nesting;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Tracker;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The least cache that can be built on the tracker. It counts runs, and checks each result. */
final class Probe<S, R> implements Function<S, R> {
  private final Tracker<R> tracker;
  private final Function<S, R> function;
  private int misses;
  private Object baseline;
  private Outcome<R> outcome;

  @SuppressWarnings("unchecked")
  private Probe(Function<S, R> function) {
    this.tracker = new Tracker<>((Function<Object, R>) function);
    this.function = function;
  }

  static <S, R> Probe<S, R> of(Function<S, R> function) {
    return new Probe<>(function);
  }

  @Override
  @CallBoundary
  public R apply(S argument) {
    Object input = Nesting.originalOf(argument);
    if (outcome == null || !outcome.matches(baseline, input)) {
      misses++;
      outcome = tracker.run(input);
    }
    baseline = input;
    Nesting.report(argument, outcome);
    return outcome.result();
  }

  int misses() {
    return misses;
  }

  int runs() {
    return (int) tracker.runs();
  }

  /** Calls it on each state, and returns the total runs after each call. */
  @SafeVarargs
  final List<Integer> runsAfter(S... states) {
    List<Integer> totals = new ArrayList<>();
    for (S state : states) {
      assertThat((Object) apply(state)).as("result for %s", state).isEqualTo(function.apply(state));
      totals.add(runs());
    }
    return totals;
  }
}
