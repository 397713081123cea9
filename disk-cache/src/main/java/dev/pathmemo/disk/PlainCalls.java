package dev.pathmemo.disk;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers the calls of a function that returns its result. */
final class PlainCalls<R extends @Nullable Object> extends Calls<R, R> {
  PlainCalls(Entries<R> entries) {
    super(entries);
  }

  @Override
  @SuppressWarnings("unchecked") // The key covers the codec, and with it the type.
  DiskResult<R> answer(Entries.Key key, Supplier<? extends R> function) {
    while (true) {
      DiskResult<R> stored = entries.read(key);
      if (stored != null) {
        return hit(stored.value());
      }
      Flight own = new Flight(key, Thread.currentThread());
      Flight other = own.start(entries.isForced());
      if (other == null) {
        return lead(key, own, function);
      }
      if (!other.await()) {
        misses.increment();
        return new DiskResult<>(Tracked.release(function.get()), false);
      }
      // A failure may be that thread's own, such as an interrupt, so this one tries for itself.
      CompletableFuture<?> outcome = other.follow();
      if (!outcome.isCompletedExceptionally()) {
        return hit((R) outcome.join());
      }
    }
  }

  private DiskResult<R> lead(Entries.Key key, Flight flight, Supplier<? extends R> function) {
    try {
      flight.hold(entries.ticketFor(key));
      // Another flight may have ended since the first look.
      DiskResult<R> answer = entries.read(key);
      if (answer != null) {
        hits.increment();
      } else {
        misses.increment();
        answer = new DiskResult<>(store(key, flight, function.get()), false);
      }
      flight.finish(answer.value(), null);
      return answer;
    } catch (Throwable failure) {
      flight.finish(null, failure);
      throw failure;
    }
  }
}
