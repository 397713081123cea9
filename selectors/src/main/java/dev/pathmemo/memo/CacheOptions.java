package dev.pathmemo.memo;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a {@link KeyedCache}. Immutable: each {@code with} method returns a new value.
 */
public final class CacheOptions {
  private static final CacheOptions DEFAULTS = new CacheOptions(null, null, null, false);

  static final int NO_BOUND = Integer.MAX_VALUE;

  final @Nullable Integer size;
  final @Nullable Duration expiry;
  final @Nullable InstantSource clock;
  final boolean weakValues;

  private CacheOptions(
      @Nullable Integer size,
      @Nullable Duration expiry,
      @Nullable InstantSource clock,
      boolean weakValues) {
    this.size = size;
    this.expiry = expiry;
    this.clock = clock;
    this.weakValues = weakValues;
  }

  /**
   * A cache that cannot exhaust the heap. Computed entries give way when memory runs short, and
   * there is at most one for each 4 KB of the largest heap. Entries from {@link KeyedCache#put}
   * stay.
   */
  public static CacheOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Sets how many entries are kept, however short memory is. Those that were used least, and
   * longest ago, go first.
   *
   * @throws IllegalArgumentException if the size is less than 1
   */
  public CacheOptions withSize(int size) {
    if (size < 1) {
      throw new IllegalArgumentException(
          "The size is " + size + ", so nothing would be cached. Pass 1 or more.");
    }
    return new CacheOptions(size, expiry, clock, weakValues);
  }

  /** Keeps every entry, as a plain map does, in place of any size. It can exhaust the heap. */
  public CacheOptions withoutBound() {
    return withSize(NO_BOUND);
  }

  /**
   * Drops an entry this long after it was last stored. A hit does not renew it.
   *
   * @throws IllegalArgumentException if the lifetime is not positive
   */
  public CacheOptions withMaxAge(Duration lifetime) {
    if (requireNonNull(lifetime, "lifetime").isNegative() || lifetime.isZero()) {
      throw new IllegalArgumentException(
          "The lifetime is " + lifetime + ", so nothing would be cached. Pass a positive one.");
    }
    return new CacheOptions(size, lifetime, clock, weakValues);
  }

  /** Measures expiry by this clock, as a test may want to, and not by {@link System#nanoTime}. */
  public CacheOptions withClock(InstantSource clock) {
    return new CacheOptions(size, expiry, requireNonNull(clock, "clock"), weakValues);
  }

  /**
   * Sets whether an entry stays only while someone else holds its value. Keys are held strongly, so
   * a key must not refer to its value. A result that is its own key is interned without an entry,
   * so the function runs for it each time.
   *
   * <p>Null, enums, numbers and other plain values may never be collected. Unless there is a size,
   * at most 1,024 of them are kept. Strings count as objects here, so that they can be interned.
   */
  public CacheOptions withWeakValues(boolean enabled) {
    return new CacheOptions(size, expiry, clock, enabled);
  }

  /** The time by the clock, in nanoseconds from any start. */
  LongSupplier ticker() {
    InstantSource source = clock;
    if (source == null) {
      return System::nanoTime;
    }
    Instant start = source.instant();
    return () -> Duration.between(start, source.instant()).toNanos();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CacheOptions that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "CacheOptions[size=%s, expiry=%s, clock=%s, weakValues=%s]".formatted(parts().toArray());
  }

  private List<@Nullable Object> parts() {
    return Arrays.asList(size, expiry, clock, weakValues);
  }
}
