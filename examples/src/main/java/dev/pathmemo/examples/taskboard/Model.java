package dev.pathmemo.examples.taskboard;

import dev.pathmemo.selectors.Selector;
import java.util.List;
import java.util.function.Function;

/** One way to write the board's state, and the views derived from it. */
interface Model<S> {
  /**
   * A plain function, and two selectors that must agree with it: one that memoizes it, and one
   * built on {@code Each}.
   */
  record View<S>(String name, Function<S, ?> plain, Selector<S, ?> memoized, Selector<S, ?> each) {}

  String name();

  S initial(int tasks);

  int taskCount(S state);

  S apply(S state, Edit edit);

  List<View<S>> views();

  /** Gives a result in the JDK's collections, which is what {@code Each} ends in. */
  default Object inJdkCollections(Object result) {
    return result;
  }
}
