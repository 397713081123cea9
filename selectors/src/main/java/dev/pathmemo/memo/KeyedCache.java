package dev.pathmemo.memo;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Interner;
import dev.pathmemo.cache.Cached;
import dev.pathmemo.cache.SoftTable;
import dev.pathmemo.cache.Table;
import dev.pathmemo.tracker.caching.Boundary;
import dev.pathmemo.tracker.caching.CallBoundary;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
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

  /** By default it keeps one entry for each so many bytes of the largest heap. */
  private static final int BYTES_PER_ENTRY = 4096;

  private final CacheOptions options;
  private final Set<Reservation> reservations = ConcurrentHashMap.newKeySet();

  /** For weak values that are their own keys, which an entry would keep alive. */
  private final @Nullable Interner<Object> ownKeys;

  /** Replaced by {@link #clear}, so that a run in progress stores where nobody looks. */
  private volatile Table entries;

  private KeyedCache(CacheOptions options) {
    this.options = options;
    this.ownKeys = options.weakValues ? Interner.newWeakInterner() : null;
    this.entries = newEntries(options);
  }

  /** Makes a cache with the {@linkplain CacheOptions#defaults default} options. */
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
    return entries.get(admit(key)) != null;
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
    entries.seed(admitted, admit(value));
  }

  /** Removes the entry for the key, and returns whether there was one. */
  @CallBoundary
  public boolean remove(K key) {
    Object admitted = admit(key);
    revoke(admitted);
    return entries.remove(admitted);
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
    return entries.size();
  }

  /** Returns an unmodifiable copy of the entries. */
  public Map<K, V> snapshot() {
    Map<K, V> copy = new HashMap<>();
    entries.forEach((key, value) -> copy.put(unmask(key), unmask(value)));
    return Collections.unmodifiableMap(copy);
  }

  @Nullable Cached<V> find(K key) {
    Object value = entries.get(mask(key));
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
    private final Table target = entries;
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
      return unmask(target.fill(key, fresh, () -> !revoked));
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

  private static Table newEntries(CacheOptions options) {
    if (options.size != null || options.weakValues) {
      return new CaffeineTable(options);
    }
    return options.expiry == null
        ? new SoftTable(BYTES_PER_ENTRY)
        : new SoftTable(
            BYTES_PER_ENTRY, options.ticker(), TimeUnit.NANOSECONDS.convert(options.expiry));
  }

  static boolean mayNeverDie(Object value) {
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
