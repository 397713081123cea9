package dev.pathmemo.selectors;

import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.run.Outcome;
import dev.pathmemo.tracker.usage.Usage;
import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * An outcome, held no more firmly than lets its input be collected. A weak table never frees a key
 * that its value refers to, and a result may refer to the state that it came from.
 */
interface Kept<R extends @Nullable Object> {
  /** Returns the outcome, or null if it has been collected. */
  @Nullable Outcome<R> get();

  static <R extends @Nullable Object> Kept<R> of(Outcome<R> outcome) {
    Outcome.Retention retention = outcome.retention();
    if (retention == Outcome.Retention.NONE) {
      return () -> outcome;
    }
    if (retention == Outcome.Retention.PARTS || Values.isValue(outcome.result())) {
      return new SoftReference<>(outcome)::get;
    }
    // While anyone holds the result, it must be the one that comes back.
    Reference<R> result = new WeakReference<>(outcome.result());
    Reference<Usage> usage = new SoftReference<>(outcome.usage());
    return () -> {
      R liveResult = result.get();
      Usage liveUsage = usage.get();
      return liveResult == null || liveUsage == null
          ? null
          : new Outcome<>(liveResult, liveUsage, retention);
    };
  }
}
