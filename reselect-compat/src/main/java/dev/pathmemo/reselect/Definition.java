package dev.pathmemo.reselect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a selector is made from, without its caches.
 *
 * @param inputs each takes the selector's argument list
 * @param combiner takes the inputs' results
 */
record Definition<R extends @Nullable Object>(
    List<Function<List<?>, @Nullable Object>> inputs,
    Function<List<?>, R> combiner,
    CreateSelectorOptions options,
    DevModeChecker checker) {

  Definition(
      List<Function<List<?>, @Nullable Object>> inputs,
      Function<List<?>, R> combiner,
      CreateSelectorOptions options) {
    this(inputs, combiner, options, new DevModeChecker(options));
  }

  /** Copies the input selectors that a user gave. */
  static <T> List<T> checkedInputs(List<? extends T> inputs) {
    List<T> copy = new ArrayList<>(requireNonNull(inputs, "inputs"));
    int missing = copy.indexOf(null);
    if (missing >= 0) {
      throw new NullPointerException(
          "Input selector "
              + (missing + 1)
              + " is null. If it is a field, declare it above the selector that uses it.");
    }
    return List.copyOf(copy);
  }

  @Nullable Object[] runInputs(List<?> arguments) {
    @Nullable Object[] results = new Object[inputs.size()];
    for (int i = 0; i < results.length; i++) {
      results[i] = inputs.get(i).apply(arguments);
    }
    return results;
  }

  /** Calls the combiner on a list from a user, which may have the wrong length. */
  R combine(List<?> inputResults) {
    if (inputResults.size() != inputs.size()) {
      throw new IllegalArgumentException(
          "The combiner takes one value for each input selector, which makes %d, but got %d."
              .formatted(inputs.size(), inputResults.size()));
    }
    return combiner.apply(inputResults);
  }

  /** The same, counting the combiner's runs. It shares the checks, so that they run once in all. */
  Definition<R> countingIn(AtomicLong runs) {
    return new Definition<>(
        inputs,
        inputResults -> {
          runs.incrementAndGet();
          return combiner.apply(inputResults);
        },
        options,
        checker);
  }
}
