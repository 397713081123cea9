package dev.pathmemo.cache;

import dev.pathmemo.tracker.caching.Inputs;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Outcome.Retention;
import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * A result, held no more firmly than lets its keys be collected: a weak table never frees a key
 * that its value refers to. So one that may refer to a key is held softly, and one that is known
 * to, weakly. Either way it stays while anyone else holds it.
 */
public interface Held<V extends @Nullable Object> {
  /** Returns the result, or null if it has been collected. */
  @Nullable Cached<V> get();

  static <V extends @Nullable Object> Held<V> of(V value, Retention retention) {
    if (retention == Retention.NONE) {
      Cached<V> cached = new Cached<>(value);
      return () -> cached;
    }
    Reference<V> reference =
        retention == Retention.PARTS ? new SoftReference<>(value) : new WeakReference<>(value);
    return () -> {
      V alive = reference.get();
      return alive == null ? null : new Cached<>(alive);
    };
  }

  static <R extends @Nullable Object> Held<Outcome<R>> of(Outcome<R> outcome) {
    if (outcome.retention() != Retention.INPUT || Inputs.isValue(outcome.result())) {
      return of(outcome, outcome.retention() == Retention.NONE ? Retention.NONE : Retention.PARTS);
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
