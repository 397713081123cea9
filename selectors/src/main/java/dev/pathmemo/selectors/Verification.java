package dev.pathmemo.selectors;

import dev.pathmemo.selectors.Verifier.ResultOrThrow;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.Collection;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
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
    forEachState(
        history,
        (place, state) -> compare(place, () -> memoized.apply(state), () -> plain.apply(state)));
  }

  /**
   * As above, for a selector with an argument. On each state it is asked with each argument in
   * turn. For a selector with several, pass lambdas that take them from a record.
   *
   * @throws VerificationError at the first call on which they differ
   * @throws IllegalArgumentException if the history is empty, or there is no argument
   */
  public static <S extends @Nullable Object, A extends @Nullable Object> void check(
      BiFunction<? super S, ? super A, ?> memoized,
      BiFunction<? super S, ? super A, ?> plain,
      Iterable<? extends S> history,
      Collection<? extends A> arguments) {
    Objects.requireNonNull(memoized, "memoized");
    Objects.requireNonNull(plain, "plain");
    if (Objects.requireNonNull(arguments, "arguments").isEmpty()) {
      throw new IllegalArgumentException(
          "There is no argument, so nothing would be checked. Pass at least one.");
    }
    forEachState(
        history,
        (place, state) -> {
          for (A argument : arguments) {
            compare(
                place + "with the argument " + argument + ", ",
                () -> memoized.apply(state, argument),
                () -> plain.apply(state, argument));
          }
        });
  }

  private static <S extends @Nullable Object> void forEachState(
      Iterable<S> history, BiConsumer<String, S> check) {
    int index = 0;
    for (S state : Objects.requireNonNull(history, "history")) {
      check.accept("At index " + index++ + " of the history, ", state);
    }
    if (index == 0) {
      throw new IllegalArgumentException(
          "The history is empty, so nothing was checked. Pass at least one state.");
    }
  }

  private static void compare(
      String place, Supplier<@Nullable Object> memoized, Supplier<@Nullable Object> plain) {
    ResultOrThrow actual;
    try {
      actual = ResultOrThrow.of(memoized);
    } catch (VerificationError e) {
      throw new VerificationError(place + e.getMessage(), e.getCause());
    }
    ResultOrThrow expected = ResultOrThrow.of(plain);
    if (!actual.agreesWith(expected, Inputs::areEquivalent)) {
      throw Verifier.failure(place + "the memoized function", actual, expected, "");
    }
  }
}
