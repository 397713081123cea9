package dev.pathmemo.cache;

import dev.pathmemo.tracker.caching.Inputs;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Outcome.Retention;
import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * A result that gives way when memory runs short: a weak table learns of a dead key only after a
 * collection, and never frees one that its value refers to. One that is known to refer to a key is
 * held weakly. Either way it stays while anyone else holds it.
 */
public interface Held<V extends @Nullable Object> {
  /** Returns the result, or null if it has been collected. */
  @Nullable Cached<V> get();

  static <V extends @Nullable Object> Held<V> of(V value, Retention retention) {
    if (value == null) {
      Cached<V> cached = new Cached<>(value);
      return () -> cached;
    }
    Reference<V> reference =
        retention == Retention.INPUT ? new WeakReference<>(value) : new SoftReference<>(value);
    return () -> {
      V alive = reference.get();
      return alive == null ? null : new Cached<>(alive);
    };
  }

  static <R extends @Nullable Object> Held<Outcome<R>> of(Outcome<R> outcome) {
    if (outcome.retention() != Retention.INPUT || Inputs.isValue(outcome.result())) {
      return of(outcome, Retention.PARTS);
    }
    // Callers hold the result and not the outcome, so the result decides how long both stay.
    Held<R> result = of(outcome.result(), Retention.INPUT);
    Held<Outcome<String>> rest = of(outcome.withResult(""), Retention.PARTS);
    return () -> {
      Cached<R> liveResult = result.get();
      Cached<Outcome<String>> liveRest = rest.get();
      return liveResult == null || liveRest == null
          ? null
          : new Cached<>(liveRest.value().withResult(liveResult.value()));
    };
  }
}
