package com.example.state;

import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

public final class Probe {
  /** Changes an unread field and then a read one, and prints the values and the runs so far. */
  public static <S> void print(
      String name, BiFunction<Integer, String, S> make, Function<S, Integer> read) {
    Selector<S, Integer> selector = Selectors.memoize(read);
    List<Integer> values = new ArrayList<>();
    List<Long> runs = new ArrayList<>();
    for (S state : List.of(make.apply(1, "a"), make.apply(1, "b"), make.apply(2, "b"))) {
      values.add(selector.apply(state));
      runs.add(selector.stats().runs());
    }
    System.out.println("probe " + name + " " + values + " runs " + runs);
  }
}
