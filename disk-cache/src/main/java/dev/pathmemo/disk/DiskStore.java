package dev.pathmemo.disk;

import dev.pathmemo.memo.AsyncStore;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A disk cache as the store of {@code Memo.async}. This class alone needs pathmemo-selectors.
 *
 * <p>A store is not shown the function. With no version, its entries are therefore valid while the
 * whole class path stays the same. With one, they are those of a function of one argument with the
 * same name, codec and options. It reads and writes on the calling thread.
 */
public final class DiskStore<K extends @Nullable Object, V extends @Nullable Object>
    implements AsyncStore<K, V> {
  private final Entries<V> entries;
  private final PendingMisses pending = new PendingMisses();

  private DiskStore(Entries<V> entries) {
    this.entries = entries;
  }

  /** A store for values of one class, as JSON, with the default options. */
  public static <K extends @Nullable Object, V> DiskStore<K, V> of(
      DiskCache cache, String name, Class<V> type) {
    return of(cache, name, Codec.json(type), DiskFunctionOptions.defaults());
  }

  /** A store with a codec and options. */
  public static <K extends @Nullable Object, V extends @Nullable Object> DiskStore<K, V> of(
      DiskCache cache, String name, Codec<V> codec, DiskFunctionOptions options) {
    return new DiskStore<>(
        Objects.requireNonNull(cache, "cache").entries(name, codec, null, options));
  }

  @Override
  public CompletionStage<Optional<Stored<V>>> get(K key) {
    return now(() -> read(keyOf(key)));
  }

  @Override
  public CompletionStage<Void> put(K key, V value) {
    return CompletableFuture.runAsync(() -> write(keyOf(key), value), Runnable::run);
  }

  @Override
  public CompletionStage<Void> clear() {
    return CompletableFuture.runAsync(entries::clear, Runnable::run);
  }

  /** The entry for a key, found without touching the disk. */
  public DiskEntry entry(K key) {
    return entries.entry(Tracked.release(key));
  }

  private Optional<Stored<V>> read(Entries.Key key) {
    DiskResult<V> hit = entries.read(key);
    if (hit != null) {
      return Optional.of(new Stored<>(hit.value()));
    }
    pending.add(key.file(), entries.ticketFor(key));
    return Optional.empty();
  }

  private void write(Entries.Key key, V value) {
    Ticket ticket = pending.take(key.file(), () -> entries.ticketFor(key));
    if (ticket != null) {
      try {
        entries.prepareWrite(key, Tracked.release(value)).accept(ticket);
      } finally {
        ticket.giveUp();
      }
    }
  }

  private Entries.Key keyOf(K key) {
    return entries.keyOf(Tracked.release(key));
  }

  private static <T> CompletionStage<T> now(Supplier<T> step) {
    return CompletableFuture.supplyAsync(step, Runnable::run);
  }
}
