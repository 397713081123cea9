package dev.pathmemo.memo;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Interner;
import dev.pathmemo.cache.Cached;
import dev.pathmemo.tracker.caching.Boundary;
import dev.pathmemo.tracker.caching.CallBoundary;
import dev.pathmemo.tracker.caching.Inputs;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The cache of a {@link Memo#keyed} function, for its owner to inspect, seed and evict. It is
 * thread-safe, compares keys by {@code equals}, and allows null keys and values.
 *
 * <p>Functions that share a cache share its entries. Removing or seeding a key also overrules a run
 * that is in progress for it: that run's result is not stored.
 */
public final class KeyedCache<K extends @Nullable Object, V extends @Nullable Object> {
  private static final Object NULL = new Object();
  private static final int MOST_PLAIN_VALUES = 1024;

  private final CacheOptions options;
  private final Set<Reservation> reservations = ConcurrentHashMap.newKeySet();

  /** For weak values that are their own keys, which an entry would keep alive. */
  private final @Nullable Interner<Object> ownKeys;

  /** Replaced by {@link #clear}, so that a run in progress stores where nobody looks. */
  private volatile Cache<Object, Object> entries;

  private KeyedCache(CacheOptions options) {
    this.options = options;
    this.ownKeys = options.weakValues ? Interner.newWeakInterner() : null;
    this.entries = newEntries(options);
  }

  /** Makes a cache that <b>grows without bound</b>, as a plain map does. */
  public static <K extends @Nullable Object, V extends @Nullable Object> KeyedCache<K, V> create() {
    return create(CacheOptions.defaults());
  }

  /** Makes a cache with a size, an expiry or weak values. */
  public static <K extends @Nullable Object, V extends @Nullable Object> KeyedCache<K, V> create(
      CacheOptions options) {
    return new KeyedCache<>(requireNonNull(options, "options"));
  }

  /** Whether there is an entry for the key, even one whose value is null. */
  @CallBoundary
  public boolean containsKey(K key) {
    return entries.asMap().containsKey(admit(key));
  }

  /** Returns the value for the key, or null if there is none. */
  @CallBoundary
  public @Nullable V get(K key) {
    Cached<V> cached = find(Boundary.release(key));
    return cached == null ? null : Boundary.answer(cached.value());
  }

  /** Stores a value, which calls with this key then return. */
  @CallBoundary
  public void put(K key, V value) {
    Object admitted = admit(key);
    revoke(admitted);
    entries.put(admitted, admit(value));
  }

  /** Removes the entry for the key, and returns whether there was one. */
  @CallBoundary
  public boolean remove(K key) {
    Object admitted = admit(key);
    revoke(admitted);
    return entries.asMap().remove(admitted) != null;
  }

  /** Removes every entry. */
  public void clear() {
    entries = newEntries(options);
  }

  /**
   * Returns the number of entries. It may count weak values that were collected a moment ago. With
   * a maximum age, it visits every entry.
   */
  public int size() {
    Cache<Object, Object> current = entries;
    current.cleanUp();
    if (options.expiry == null) {
      return current.asMap().size();
    }
    // Caffeine sweeps once a second, and counts what has expired since. Its iterators do not.
    int live = 0;
    for (Object unused : current.asMap().keySet()) {
      live++;
    }
    return live;
  }

  /** Returns an unmodifiable copy of the entries. */
  public Map<K, V> snapshot() {
    Map<K, V> copy = new HashMap<>();
    entries.asMap().forEach((key, value) -> copy.put(unmask(key), unmask(value)));
    return Collections.unmodifiableMap(copy);
  }

  @Nullable Cached<V> find(K key) {
    Object value = entries.getIfPresent(mask(key));
    return value == null ? null : new Cached<>(unmask(value));
  }

  /** Announces that a value is being computed. No lock is held meanwhile. */
  Reservation reserve(K key) {
    Reservation reservation = new Reservation(mask(key));
    reservations.add(reservation);
    return reservation;
  }

  /** The right to store one computed value, until the key is removed or seeded. */
  final class Reservation implements AutoCloseable {
    private final Object key;
    private final Cache<Object, Object> target = entries;
    private volatile boolean revoked;

    private Reservation(Object key) {
      this.key = key;
    }

    boolean isOverruled() {
      return revoked || target != entries;
    }

    /** Returns the value to hand out. Of several that race, the first is everyone's. */
    V fill(V value) {
      Object fresh = mask(value);
      if (ownKeys != null && fresh == key && !mayNeverDie(fresh)) {
        return unmask(ownKeys.intern(fresh));
      }
      Object stored = target.asMap().computeIfAbsent(key, absent -> revoked ? null : fresh);
      return stored == null ? value : unmask(stored);
    }

    @Override
    public void close() {
      reservations.remove(this);
    }
  }

  private void revoke(Object key) {
    for (Reservation reservation : reservations) {
      if (reservation.key.equals(key)) {
        reservation.revoked = true;
      }
    }
  }

  private static Cache<Object, Object> newEntries(CacheOptions options) {
    // Upkeep on the calling thread keeps the bounds exact, and the common pool out of it.
    Caffeine<Object, Object> builder = Caffeine.newBuilder().executor(Runnable::run);
    if (options.size != null) {
      builder.maximumSize(options.size);
    } else if (options.weakValues) {
      builder.maximumWeight(MOST_PLAIN_VALUES).weigher((key, value) -> mayNeverDie(value) ? 1 : 0);
    }
    if (options.weakValues) {
      builder.weakValues();
    }
    if (options.expiry != null) {
      builder.expireAfter(new ExactAge(options.expiry));
    }
    InstantSource clock = options.clock;
    if (clock != null) {
      Instant start = clock.instant();
      builder.ticker(() -> Duration.between(start, clock.instant()).toNanos());
    }
    return builder.build();
  }

  private static boolean mayNeverDie(Object value) {
    return value == NULL || (Inputs.isValue(value) && !(value instanceof String));
  }

  private static Object admit(@Nullable Object object) {
    return object == null ? NULL : Boundary.release(object);
  }

  private static Object mask(@Nullable Object object) {
    return object == null ? NULL : object;
  }

  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  private static <T extends @Nullable Object> T unmask(Object object) {
    return object == NULL ? null : (T) object;
  }
}
