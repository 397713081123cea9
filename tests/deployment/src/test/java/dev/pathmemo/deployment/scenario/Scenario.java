package dev.pathmemo.deployment.scenario;

import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** A small program that prints what it observes, for a test to judge. */
public interface Scenario {
  void play() throws Exception;

  /** Calls a new selector with each state, and prints the results and the runs so far. */
  @SafeVarargs
  static <S> void show(String label, Function<S, Object> function, S... states) {
    AtomicInteger count = new AtomicInteger();
    Selector<S, Object> selector =
        Selectors.memoize(
            state -> {
              count.incrementAndGet();
              return function.apply(state);
            });
    List<Object> values = new ArrayList<>();
    List<Integer> runs = new ArrayList<>();
    for (S state : states) {
      values.add(selector.apply(state));
      runs.add(count.get());
    }
    System.out.println(label + " " + values + " runs " + runs);
  }
}
