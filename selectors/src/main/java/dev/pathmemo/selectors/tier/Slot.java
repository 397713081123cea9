package dev.pathmemo.selectors.tier;

import dev.pathmemo.cache.Cached;
import dev.pathmemo.cache.Held;
import dev.pathmemo.cache.Recency;
import dev.pathmemo.tracker.caching.Outcome;
import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/**
 * An entry of an {@link IndexedTier}, which keeps no input alive. While its baseline lives, an
 * input is compared with that, which is quick. After that it is compared with a trace of what was
 * read.
 */
final class Slot<R extends @Nullable Object> extends Recency.Item implements Fingerprinted {
  /** The one that it is filed under. */
  final Integer group;

  private final int fingerprint;
  private final Held<Outcome<R>> held;
  private final SoftReference<Object> trace;
  private volatile WeakInput baseline;

  /** Keeps a result that refers to an argument, and so would be gone at the next collection. */
  @SuppressWarnings("UnusedVariable")
  private volatile @Nullable SoftReference<Object> pin;

  Slot(Entry<R> entry, WeakInput baseline, int group) {
    this.group = group;
    this.fingerprint = entry.fingerprint();
    this.held = entry.held();
    this.trace = new SoftReference<>(entry.outcome().traceOf(entry.baseline()));
    this.baseline = baseline;
  }

  @Override
  public int fingerprint() {
    return fingerprint;
  }

  /** Null once it has given way. */
  @Nullable Outcome<R> outcome() {
    Cached<Outcome<R>> cached = held.get();
    return cached == null ? null : cached.value();
  }

  /** What to compare an input with, or null once it has given way. */
  @Nullable Cached<@Nullable Object> known() {
    // The trace is asked for even so, as a soft reference that is not used is the first to go.
    Object read = trace.get();
    Cached<@Nullable Object> input = baseline.get();
    return input != null || read == null ? input : new Cached<>(read);
  }

  Entry<R> entryFor(@Nullable Object input, Outcome<R> outcome) {
    return new Entry<>(input, outcome, held);
  }

  void moveTo(WeakInput input) {
    baseline = input;
  }

  void pin(@Nullable Object result) {
    pin = result == null ? null : new SoftReference<>(result);
  }
}
