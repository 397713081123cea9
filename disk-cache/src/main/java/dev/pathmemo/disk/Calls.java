package dev.pathmemo.disk;

import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How a call is answered: from disk, by a computation under way, or by running the function. */
abstract class Calls<V extends @Nullable Object, R extends @Nullable Object> {
  final Entries<V> entries;
  final LongAdder hits = new LongAdder();
  final LongAdder misses = new LongAdder();

  Calls(Entries<V> entries) {
    this.entries = entries;
  }

  abstract DiskResult<R> answer(Entries.Key key, Supplier<? extends R> function);

  final DiskStats stats() {
    return new DiskStats(hits.sum(), misses.sum(), entries.writeFailures());
  }

  final DiskResult<R> hit(R result) {
    hits.increment();
    return new DiskResult<>(result, true);
  }

  /** Stores a fresh result, and returns it free of stand-ins. */
  final V store(Entries.Key key, Flight flight, V fresh) {
    V result = Tracked.release(fresh);
    flight.unlessSuperseded(entries.prepareWrite(key, result));
    return result;
  }
}
