package dev.pathmemo.cache;

import static java.util.Objects.requireNonNull;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.SoftReference;
import java.util.Collections;
import java.util.Iterator;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The default cache for keys, which cannot exhaust the heap. Each key and value is held softly, and
 * so gives way however large it is. What is left of an entry is small, and their number is bounded.
 * Past that, those that have not been used lately go, as in the CLOCK algorithm. Seeded entries
 * stay.
 */
public final class SoftTable implements Table {
  /** A longer string is held softly, like any other key that may be large. */
  private static final int LONGEST_SMALL_KEY = 64;

  /** One for all tables, so that a write to any frees what is left in those that lie idle. */
  private static final ReferenceQueue<Pair> CLEARED = new ReferenceQueue<>();

  private record Pair(Object key, Object value) {}

  /** In the map, a large key is represented by its entry. */
  private final class Entry extends SoftReference<Pair> {
    final int hash;
    final Object mapKey;
    final @Nullable Pair seeded;
    final long writtenAt = clock == null ? 0 : clock.getAsLong();
    boolean wasUsed = true;

    Entry(Pair pair, boolean isSeeded) {
      super(pair, CLEARED);
      this.hash = pair.key.hashCode();
      this.mapKey = isSmall(pair.key) ? pair.key : this;
      this.seeded = isSeeded ? pair : null;
    }

    /** Null once it has given way or expired. */
    @Nullable Pair live() {
      return clock == null || clock.getAsLong() - writtenAt < maxAge ? get() : null;
    }

    void leave() {
      drop(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Pair pair = other == this ? null : get();
      return other == this || (pair != null && new Probe(pair.key).equals(other));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** Finds the entry of a large key. */
  private static final class Probe {
    final Object key;

    /** What it was last compared with, which spares a hit a second look at the reference. */
    @Nullable Pair last;

    Probe(Object key) {
      this.key = key;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Pair pair = other instanceof SoftTable.Entry entry ? entry.get() : null;
      last = pair;
      return pair != null && (key == pair.key || key.equals(pair.key));
    }

    @Override
    public int hashCode() {
      return key.hashCode();
    }
  }

  private final ConcurrentHashMap<Object, Entry> entries = new ConcurrentHashMap<>();
  private final AtomicInteger seeds = new AtomicInteger();
  private final int limit;
  private final @Nullable LongSupplier clock;
  private final long maxAge;
  private volatile long sweptAt;
  private Iterator<Entry> hand = Collections.emptyIterator();

  /** Keeps one entry for each so many bytes of the largest heap. */
  public SoftTable(int bytesPerEntry) {
    this(bytesPerEntry, null, 0);
  }

  /** Also drops each entry so long after it was written, if there is a clock. */
  public SoftTable(int bytesPerEntry, @Nullable LongSupplier clock, long maxAge) {
    this.limit = (int) Math.min(Runtime.getRuntime().maxMemory() / bytesPerEntry, 1 << 24);
    this.clock = clock;
    this.maxAge = maxAge;
    this.sweptAt = clock == null ? 0 : clock.getAsLong();
  }

  private static boolean isSmall(Object key) {
    return key instanceof String text
        ? text.length() <= LONGEST_SMALL_KEY
        : key instanceof Integer || key instanceof Long || key instanceof Enum<?>;
  }

  private static Object probeFor(Object key) {
    return isSmall(key) ? key : new Probe(key);
  }

  @Override
  public @Nullable Object get(Object key) {
    Probe probe = isSmall(key) ? null : new Probe(key);
    Entry entry = probe == null ? entries.get(key) : entries.get(probe);
    Pair pair = entry == null ? null : probe == null || clock != null ? entry.live() : probe.last;
    if (entry == null || pair == null) {
      return null;
    }
    if (!entry.wasUsed) {
      entry.wasUsed = true;
    }
    return pair.value;
  }

  @Override
  public void seed(Object key, Object value) {
    Entry fresh = new Entry(new Pair(key, value), true);
    seeds.incrementAndGet();
    // The entry may be its own key, so the old one must leave the map.
    for (Entry old; (old = entries.putIfAbsent(fresh.mapKey, fresh)) != null; ) {
      drop(old);
    }
    makeRoom();
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public Object fill(Object key, Object value, BooleanSupplier isWanted) {
    Pair pair = new Pair(key, value);
    Entry fresh = new Entry(pair, false);
    while (true) {
      Entry stored =
          entries.computeIfAbsent(fresh.mapKey, absent -> isWanted.getAsBoolean() ? fresh : null);
      Pair first = (stored == null || stored == fresh) ? pair : stored.live();
      if (first != null) {
        makeRoom();
        return first.value;
      }
      drop(requireNonNull(stored));
    }
  }

  @Override
  public boolean remove(Object key) {
    Entry entry = entries.remove(probeFor(key));
    if (entry != null && entry.seeded != null) {
      seeds.decrementAndGet();
    }
    return entry != null && entry.live() != null;
  }

  @Override
  public int size() {
    makeRoom();
    if (clock != null) {
      dropExpired(clock);
    }
    return entries.size();
  }

  @Override
  public void forEach(BiConsumer<Object, Object> action) {
    for (Entry entry : entries.values()) {
      Pair pair = entry.live();
      if (pair != null) {
        action.accept(pair.key, pair.value);
      }
    }
  }

  private void makeRoom() {
    for (Reference<?> gone; (gone = CLEARED.poll()) != null; ) {
      ((Entry) gone).leave();
    }
    if (clock != null && clock.getAsLong() - sweptAt >= maxAge) {
      dropExpired(clock);
    }
    for (Entry victim; entries.size() - seeds.get() > limit && (victim = nextUnused()) != null; ) {
      drop(victim);
    }
  }

  private void dropExpired(LongSupplier time) {
    sweptAt = time.getAsLong();
    entries.values().stream().filter(entry -> entry.live() == null).forEach(this::drop);
  }

  /**
   * Gives up on second chances after one round, since other threads may go on using every entry.
   */
  private synchronized @Nullable Entry nextUnused() {
    for (long steps = 0, round = entries.size(); steps <= 2 * round; steps++) {
      hand = hand.hasNext() ? hand : entries.values().iterator();
      Entry entry = hand.hasNext() ? hand.next() : null;
      if (entry != null && entry.seeded == null) {
        if (!entry.wasUsed || steps > round) {
          return entry;
        }
        entry.wasUsed = false;
      }
    }
    return null;
  }

  @SuppressWarnings("ReferenceEquality")
  private void drop(Entry entry) {
    entries.computeIfPresent(
        entry.mapKey,
        (key, present) -> {
          if (present == entry && entry.seeded != null) {
            seeds.decrementAndGet();
          }
          return present == entry ? null : present;
        });
  }
}
