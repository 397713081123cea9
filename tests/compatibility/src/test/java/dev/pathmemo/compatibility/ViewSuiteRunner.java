package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.tracker.caching.CallBoundary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestSuite;

/** Runs a JUnit 3 suite in which each collection is the view that a selector's function gets. */
final class ViewSuiteRunner {
  enum Moment {
    WHILE_RECORDING,
    AFTER_THE_RUN
  }

  private final Moment moment;
  private Function<Supplier<?>, Object> source = Supplier::get;
  private int viewsHandedOut;

  ViewSuiteRunner(Moment moment) {
    this.moment = moment;
  }

  /** What a suite's generator calls for each collection. */
  @SuppressWarnings("unchecked")
  <C> C viewOf(Supplier<C> collection) {
    return (C) source.apply(collection);
  }

  int viewsHandedOut() {
    return viewsHandedOut;
  }

  List<String> failuresOf(Test test) {
    List<String> failures = new ArrayList<>();
    if (test instanceof TestSuite suite) {
      Collections.list(suite.tests()).forEach(part -> failures.addAll(failuresOf(part)));
    } else {
      try {
        run((TestCase) test);
      } catch (AssertionError failure) {
        failures.add(test + ": " + failure.getMessage());
      }
    }
    return failures;
  }

  private void run(TestCase test) {
    List<Object> originals = rehearse(test);
    if (moment == Moment.WHILE_RECORDING) {
      insideARun(originals, views -> runWith(views, originals, test));
    } else {
      List<Object> escaped = new ArrayList<>();
      insideARun(originals, escaped::addAll);
      runWith(escaped, originals, test);
    }
  }

  /**
   * Runs the test on plain collections, and returns fresh ones like those that it asked for. They
   * have to be in the input before a run starts.
   */
  private List<Object> rehearse(TestCase test) {
    List<Object> wanted = new ArrayList<>();
    source =
        collection -> {
          wanted.add(collection.get());
          return collection.get();
        };
    runBare(test);
    return wanted;
  }

  private void runWith(List<Object> views, List<Object> originals, TestCase test) {
    Iterator<Object> nextView = views.iterator();
    Iterator<Object> nextOriginal = originals.iterator();
    source =
        collection -> {
          // Some tests expect the making of a collection to throw.
          Object unused = collection.get();
          Object view = nextView.next();
          assertThat(view.getClass()).isNotEqualTo(nextOriginal.next().getClass());
          viewsHandedOut++;
          return view;
        };
    runBare(test);
  }

  private static void insideARun(List<Object> input, Consumer<List<Object>> action) {
    // A function that is seen to open no collection would get no views.
    Function<List<Object>, Integer> selector =
        Selectors.memoize(views -> unread(action, views) ? views.size() : -1);
    assertThat(selector.apply(input)).isEqualTo(input.size());
  }

  /** Hides the tests from the verifier, which would see them inspect views and give them none. */
  @CallBoundary
  private static boolean unread(Consumer<List<Object>> action, List<Object> views) {
    action.accept(views);
    return true;
  }

  private static void runBare(TestCase test) {
    try {
      test.runBare();
    } catch (Throwable failure) {
      throw new AssertionError(failure.toString(), failure);
    }
  }
}
