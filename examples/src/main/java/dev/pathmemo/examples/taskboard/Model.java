package dev.pathmemo.examples.taskboard;

import dev.pathmemo.selectors.Selector;
import java.util.List;
import java.util.function.Function;

/** One way to write the board's state, and the views derived from it. */
interface Model<S> {
  /** A view as a selector, and as the plain function that it must agree with. */
  record View<S>(String name, Selector<S, ?> selector, Function<S, ?> plain) {}

  String name();

  S initial(int tasks);

  int taskCount(S state);

  S apply(S state, Edit edit);

  List<View<S>> views();
}
