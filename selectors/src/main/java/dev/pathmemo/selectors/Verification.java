package dev.pathmemo.selectors;

import dev.pathmemo.selectors.Verifier.ResultOrThrow;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Checks in a test that memoizing a function is safe. It needs no test framework, and goes well
 * with one that generates the histories.
 */
public final class Verification {
  private Verification() {}

  /**
   * Memoizes a function, and compares the selector with it on each state in turn.
   *
   * @return the selector's counts, so that a test can also limit the reruns
   * @throws VerificationError at the first state on which they differ
   */
  public static <S extends @Nullable Object> SelectorStats check(
      Function<? super S, ?> function, Iterable<? extends S> history) {
    Selector<S, ?> selector =
        Selectors.memoize(
            function,
            SelectorOptions.defaults().withName("the checked function").withVerification(true));
    check(selector, function, history);
    return selector.stats();
  }

  /**
   * Compares any memoized function with a plain one on each state in turn. They agree if their
   * results are equal, or if both throw the same class of exception.
   *
   * @throws VerificationError at the first state on which they differ
   * @throws IllegalArgumentException if the history is empty
   */
  public static <S extends @Nullable Object> void check(
      Function<? super S, ?> memoized,
      Function<? super S, ?> plain,
      Iterable<? extends S> history) {
    Objects.requireNonNull(memoized, "memoized");
    Objects.requireNonNull(plain, "plain");
    int index = 0;
    for (S state : Objects.requireNonNull(history, "history")) {
      String place = "At index " + index++ + " of the history, ";
      ResultOrThrow actual;
      try {
        actual = ResultOrThrow.of(() -> memoized.apply(state));
      } catch (VerificationError e) {
        throw new VerificationError(place + e.getMessage(), e.getCause());
      }
      ResultOrThrow expected = ResultOrThrow.of(() -> plain.apply(state));
      if (!actual.agreesWith(expected, Inputs::areEquivalent)) {
        throw Verifier.failure(place + "the memoized function", actual, expected, "");
      }
    }
    if (index == 0) {
      throw new IllegalArgumentException(
          "The history is empty, so nothing was checked. Pass at least one state.");
    }
  }
}
