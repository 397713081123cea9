package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** A selector with a count of its runs, which checks each result against the plain function's. */
final class Probe<S, R> implements Function<S, R> {
  final Selector<S, R> selector;
  private final Function<S, R> plain;
  private final AtomicInteger runs = new AtomicInteger();

  private Probe(Function<S, R> function, SelectorOptions options) {
    plain = function;
    selector =
        Selectors.memoize(
            state -> {
              runs.incrementAndGet();
              return function.apply(state);
            },
            options);
  }

  static <S, R> Probe<S, R> of(Function<S, R> function) {
    return of(function, SelectorOptions.defaults());
  }

  static <S, R> Probe<S, R> of(Function<S, R> function, SelectorOptions options) {
    return new Probe<>(function, options);
  }

  @Override
  public R apply(S state) {
    return selector.apply(state);
  }

  int runs() {
    return runs.get();
  }

  /** Calls the selector on each state, and returns the total runs after each call. */
  @SafeVarargs
  final List<Integer> runsAfter(S... states) {
    List<Integer> totals = new ArrayList<>();
    for (S state : states) {
      R result = selector.apply(state);
      totals.add(runs.get());
      assertThat((Object) result).as("result for %s", state).isEqualTo(plain.apply(state));
    }
    return totals;
  }
}
