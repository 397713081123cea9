package dev.pathmemo.disk;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers the calls of a function that returns a future. */
final class AsyncCalls<V extends @Nullable Object> extends Calls<V, CompletableFuture<V>> {
  AsyncCalls(Entries<V> entries) {
    super(entries);
  }

  /** Adapts a function's stage, which need not support {@code toCompletableFuture}. */
  static <V extends @Nullable Object> CompletableFuture<V> futureOf(
      CompletionStage<? extends V> stage) {
    Objects.requireNonNull(
        stage, "The function returned null. Return a future, which may complete with null.");
    return CompletableFuture.completedFuture(stage)
        .thenCompose(same -> same.thenApply(value -> value));
  }

  @Override
  DiskResult<CompletableFuture<V>> answer(
      Entries.Key key, Supplier<? extends CompletableFuture<V>> function) {
    DiskResult<V> stored = entries.read(key);
    if (stored != null) {
      return hit(CompletableFuture.completedFuture(stored.value()));
    }
    Flight own = new Flight(key, null);
    Flight other = own.start(entries.isForced());
    if (other != null) {
      return hit(follow(other));
    }
    try {
      own.hold(entries.ticketFor(key));
      // Another flight may have ended since the first look.
      stored = entries.read(key);
      if (stored != null) {
        own.finish(stored.value(), null);
        return hit(follow(own));
      }
      misses.increment();
      var unused =
          function.get().thenApply(fresh -> store(key, own, fresh)).whenComplete(own::finish);
    } catch (Throwable failure) {
      own.finish(null, failure);
    }
    return new DiskResult<>(follow(own), false);
  }

  @SuppressWarnings("unchecked") // The key covers the codec, and with it the type.
  private CompletableFuture<V> follow(Flight flight) {
    return (CompletableFuture<V>) flight.follow();
  }
}
