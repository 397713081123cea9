package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.testing.ThinnedTable;
import java.util.List;
import java.util.function.Function;

/** Calls a selector on one state after another, and checks each answer against the function's. */
final class Calls<S, R> {
  /** Whether Immutables and AutoValue objects get proxies in this JVM. */
  static final boolean PROXIES = !"always".equals(System.getProperty("pathmemo.weaving"));

  /** With no agent, the records here count by identity, so only values can be expected. */
  static final boolean AGENT = !"never".equals(System.getProperty("pathmemo.weaving"));

  /** Whether runs can be predicted. A missing row of the table costs some too. */
  static final boolean COUNTS = !ThinnedTable.isInUse() && AGENT;

  private final Function<S, R> function;
  private final Function<S, R> selector;
  private int runs;
  private R last;

  private Calls(Function<S, R> function) {
    this.function = function;
    this.selector = Selectors.memoize(function.compose(this::count));
  }

  static <S, R> Calls<S, R> to(Function<S, R> function) {
    return new Calls<>(function);
  }

  /** Expects exactly one run. */
  Calls<S, R> runsOn(S state) {
    return expect(1, state);
  }

  /** Expects the last result again, without a run. */
  Calls<S, R> hitsOn(S state) {
    R before = last;
    expect(0, state);
    if (COUNTS) {
      assertThat((Object) last).isSameAs(before);
    }
    return this;
  }

  /** Expects the right answers, however many runs they take. */
  Calls<S, R> isRightOn(List<? extends S> states) {
    states.forEach(this::call);
    return this;
  }

  R result() {
    return last;
  }

  private S count(S state) {
    runs++;
    return state;
  }

  private Calls<S, R> expect(int expectedRuns, S state) {
    call(state);
    if (COUNTS) {
      assertThat(runs).as("runs on %s", state).isEqualTo(expectedRuns);
    }
    return this;
  }

  private void call(S state) {
    runs = 0;
    // The selector goes first, so that it is the one to meet lazy attributes uncomputed.
    last = selector.apply(state);
    R expected = function.apply(state);
    // The expected value is on the left: an original does not equal a proxy that was left behind.
    assertThat((Object) expected).as("the plain result for %s", state).isEqualTo(last);
  }
}
