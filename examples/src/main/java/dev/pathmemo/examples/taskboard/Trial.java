package dev.pathmemo.examples.taskboard;

import java.util.function.Function;

/** Computes one view in all three ways, checks that they agree, and adds up the time of each. */
final class Trial<S> {
  /** The time spent in one function so far. */
  static final class Stopwatch {
    private long nanos;

    <S> Object time(Function<S, ?> function, S state) {
      long start = System.nanoTime();
      Object result = function.apply(state);
      nanos += System.nanoTime() - start;
      return result;
    }

    double millis() {
      return nanos / 1e6;
    }
  }

  final Model.View<S> view;
  final Stopwatch plain = new Stopwatch();
  final Stopwatch memoized = new Stopwatch();
  final Stopwatch each = new Stopwatch();
  private final Model<S> model;

  Trial(Model<S> model, Model.View<S> view) {
    this.model = model;
    this.view = view;
  }

  void check(S state, Edit edit) {
    Object expected = plain.time(view.plain(), state);
    require("memoize", expected, memoized.time(view.memoized(), state), edit);
    require("Each", model.inJdkCollections(expected), each.time(view.each(), state), edit);
  }

  private void require(String kind, Object expected, Object actual, Edit edit) {
    if (!expected.equals(actual)) {
      throw new IllegalStateException(
          view.name() + " by " + kind + " is wrong after " + edit + ": " + actual);
    }
  }
}
