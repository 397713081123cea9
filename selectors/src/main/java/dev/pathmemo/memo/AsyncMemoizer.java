package dev.pathmemo.memo;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.cache.Cached;
import dev.pathmemo.cache.OpenIsolations;
import dev.pathmemo.memo.AsyncStore.Stored;
import dev.pathmemo.tracker.caching.Boundary;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets concurrent calls for a key share one flight: look in the store, run, write to the store.
 *
 * <p>A flight leaves the table after its write and before its callers hear of it. So there is no
 * moment when a value is in neither place, and a retry from a failure callback starts afresh.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Outcomes go on to the futures that callers hold.
final class AsyncMemoizer<K extends @Nullable Object, R extends @Nullable Object>
    extends Memoizer<CompletableFuture<R>> {
  private record Key(Generation generation, @Nullable Object key) {}

  /** One lookup, and the run and the write that may follow. */
  private final class Flight {
    final CompletableFuture<R> outcome = new CompletableFuture<>();
    final K key;
    final Generation generation;

    /** Lets the owner of an in-memory cache overrule the flight by evicting or seeding its key. */
    final KeyedCache<K, R>.@Nullable Reservation reservation;

    /** With {@link #broken}, shows a flight that a stack overflow kept from leaving the table. */
    volatile @Nullable CompletableFuture<?> work;

    volatile boolean broken;

    Flight(K key, Generation generation) {
      this.key = key;
      this.generation = generation;
      this.reservation = memory == null ? null : memory.reserve(key);
    }

    boolean canBeJoined() {
      CompletableFuture<?> started = work;
      return !broken
          && (started == null || !started.isDone())
          && (reservation == null || !reservation.isOverruled());
    }

    void release() {
      flights.remove(new Key(generation, key), this);
      if (reservation != null) {
        reservation.close();
      }
    }
  }

  private final Function<@Nullable Object[], CompletionStage<R>> function;
  private final Function<@Nullable Object[], K> resolver;
  private final AsyncOptions<? super K, ? super R> options;
  private final AsyncStore<K, R> store;
  private final @Nullable KeyedCache<K, R> memory;
  private final ConcurrentMap<Key, Flight> flights = new ConcurrentHashMap<>();
  private final AtomicReference<Generation> current = new AtomicReference<>(Generation.first());

  AsyncMemoizer(
      Function<@Nullable Object[], CompletionStage<R>> function,
      Function<@Nullable Object[], K> resolver,
      AsyncOptions<? super K, ? super R> options) {
    this.function = function;
    this.resolver = resolver;
    this.options = requireNonNull(options, "options");
    this.store = options.store();
    this.memory = options.openCache();
  }

  @Override
  CompletableFuture<R> answer(@Nullable Object[] arguments) {
    K key = Boundary.compute(resolver, arguments);
    Cached<R> cached = memory == null ? null : memory.find(key);
    if (cached != null) {
      countHit();
      return CompletableFuture.completedFuture(cached.value());
    }
    Flight fresh = new Flight(key, requireNonNull(current.get()));
    Flight flight;
    try {
      flight =
          flights.merge(
              new Key(fresh.generation, key),
              fresh,
              (earlier, later) -> earlier.canBeJoined() ? earlier : later);
      if (flight == fresh) {
        CompletableFuture<R> work = start(fresh, arguments);
        fresh.work = work;
        if (work.isCompletedExceptionally()) {
          // A stack overflow may have kept the flight from telling its callers.
          relay(work, fresh.outcome);
        }
      } else {
        fresh.release();
        countHit();
      }
    } catch (StackOverflowError e) {
      fresh.broken = true;
      throw e;
    }
    // A future of its own, which the caller may cancel or complete without harm to the others.
    CompletableFuture<R> own = new CompletableFuture<>();
    relay(flight.outcome, own);
    return own;
  }

  /**
   * A future swallows an overflow in its callback, and whoever waits for the other would wait for
   * ever.
   */
  private void relay(CompletableFuture<R> from, CompletableFuture<R> to) {
    if (from.whenComplete((value, failure) -> settle(to, value, failure)).isDone()
        && !to.isDone()) {
      throw new StackOverflowError();
    }
  }

  @Override
  public void clear() {
    if (memory != null) {
      memory.clear();
      return;
    }
    Generation next = new Generation();
    requireNonNull(current.getAndSet(next))
        .end()
        .thenCompose(quiet -> store.clear())
        .whenComplete(
            (done, failure) -> {
              if (failure != null) {
                System.getLogger("dev.pathmemo")
                    .log(
                        System.Logger.Level.WARNING,
                        "A store failed to clear, and may still serve old values.",
                        failure);
              }
              next.begun.complete(null);
            });
  }

  /** Completes a future, with the failure itself where a stage has wrapped it. */
  static <T extends @Nullable Object> void settle(
      CompletableFuture<T> future, T value, @Nullable Throwable failure) {
    if (failure == null) {
      future.complete(value);
    } else {
      Throwable cause = failure instanceof CompletionException ? failure.getCause() : null;
      future.completeExceptionally(cause == null ? failure : cause);
    }
  }

  private CompletableFuture<R> start(Flight flight, @Nullable Object[] arguments) {
    // The store may answer on a thread of its own.
    OpenIsolations isolation = OpenIsolations.current();
    return flight
        .generation
        .begun
        .thenCompose(begun -> lookUp(flight.key))
        .thenCompose(
            stored -> {
              if (stored.isEmpty()) {
                return isolation.call(() -> compute(flight, arguments));
              }
              countHit();
              return CompletableFuture.completedFuture(stored.get().value());
            })
        .whenComplete(
            (value, failure) -> {
              flight.release();
              settle(flight.outcome, value, failure);
            });
  }

  /** Asks the in-memory cache again, since an earlier flight may have ended in the meantime. */
  private CompletionStage<Optional<Stored<R>>> lookUp(K key) {
    return memory == null
        ? store.get(key)
        : CompletableFuture.completedFuture(
            Optional.ofNullable(memory.find(key)).map(cached -> new Stored<>(cached.value())));
  }

  private CompletionStage<R> compute(Flight flight, @Nullable Object[] arguments) {
    countMiss();
    return requireNonNull(
            function.apply(arguments),
            "The function returned null. Return a future, which may hold null.")
        .thenApply(Boundary::release)
        .thenCompose(
            value ->
                options
                    .shouldStore(flight.key, value)
                    .thenCompose(
                        wanted ->
                            wanted
                                ? write(flight, value)
                                : CompletableFuture.completedFuture(value)));
  }

  private CompletionStage<R> write(Flight flight, R value) {
    if (flight.reservation != null) {
      return CompletableFuture.completedFuture(flight.reservation.fill(value));
    }
    if (!flight.generation.beginWrite()) {
      return CompletableFuture.completedFuture(value);
    }
    // Through a stage, so that a store that throws also ends the write.
    return CompletableFuture.completedFuture(value)
        .thenCompose(fresh -> store.put(flight.key, fresh))
        .whenComplete((done, failure) -> flight.generation.endWrite())
        .thenApply(done -> value);
  }
}
