package dev.pathmemo.reselect;

import dev.pathmemo.tracker.caching.Boundary;
import dev.pathmemo.tracker.caching.CallBoundary;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs the {@link DevModeChecks} of one selector. */
final class DevModeChecker {
  private static final DevModeCheckFrequency FALLBACK =
      DevModeChecker.class.desiredAssertionStatus()
          ? DevModeCheckFrequency.ONCE
          : DevModeCheckFrequency.NEVER;

  static volatile DevModeChecks global = DevModeChecks.defaults();

  private final CreateSelectorOptions options;
  private final AtomicBoolean hasRun = new AtomicBoolean();

  DevModeChecker(CreateSelectorOptions options) {
    this.options = options;
  }

  /** It only warns, so what it does with the state has no bearing on a result. */
  @CallBoundary
  void check(
      @Nullable Object[] inputResults,
      @Nullable Object result,
      Supplier<@Nullable Object[]> runInputsAgain) {
    boolean first = !hasRun.get() && !hasRun.getAndSet(true);
    DevModeChecks own = options.devModeChecks;
    if (isDue(own.identityFunctionCheck, global.identityFunctionCheck, first)
        && inputResults.length == 1
        && !Inputs.isValue(result)
        && Inputs.unwrap(inputResults[0]) == result) {
      warn(
          "A combiner returned its only input unchanged. If it always does, the selector saves no"
              + " work: pick data out in the input selector, and transform it in the combiner.");
    }
    if (isDue(own.inputStabilityCheck, global.inputStabilityCheck, first)
        && !(options.memoize instanceof TrackingMemoizer)) {
      checkStability(inputResults, runInputsAgain.get(), result);
    }
  }

  private static boolean isDue(
      @Nullable DevModeCheckFrequency own, @Nullable DevModeCheckFrequency shared, boolean first) {
    DevModeCheckFrequency frequency =
        own != null ? own : Objects.requireNonNullElse(shared, FALLBACK);
    return frequency == DevModeCheckFrequency.ALWAYS
        || (first && frequency == DevModeCheckFrequency.ONCE);
  }

  private void checkStability(
      @Nullable Object[] first, @Nullable Object[] second, @Nullable Object result) {
    Boundary.releaseAll(first);
    Boundary.releaseAll(second);
    List<Integer> changed =
        IntStream.range(0, first.length)
            .filter(i -> !Inputs.same(first[i], second[i]))
            .mapToObj(i -> i + 1)
            .toList();
    if (!changed.isEmpty() && memoizerTellsApart(first, second, result)) {
      warn(
          "The input selectors at positions "
              + changed
              + " gave different results for the same arguments, so the combiner will run for"
              + " every new state. Build new objects in the combiner, not in an input selector.");
    }
  }

  /** The probe returns the real result, since the memoizer's result check may expect its type. */
  private boolean memoizerTellsApart(
      @Nullable Object[] first, @Nullable Object[] second, @Nullable Object result) {
    AtomicInteger runs = new AtomicInteger();
    ArgumentCache probe =
        ArgumentCache.of(
            options.memoize,
            arguments -> {
              runs.incrementAndGet();
              return result;
            });
    probe.call(first.clone());
    probe.call(second);
    return runs.get() > 1;
  }

  private static void warn(String message) {
    System.getLogger(DevModeChecker.class.getPackageName())
        .log(System.Logger.Level.WARNING, message, new Throwable("The selector was called here"));
  }
}
