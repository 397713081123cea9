package dev.pathmemo.memo;

import com.github.benmanes.caffeine.cache.Expiry;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * Counts an entry's age from its latest write. Caffeine's {@code expireAfterWrite} overlooks a
 * write that comes within a second of the one before.
 */
final class ExactAge implements Expiry<Object, Object> {
  private final long nanos;

  ExactAge(Duration maxAge) {
    // Unlike toNanos, this saturates.
    nanos = TimeUnit.NANOSECONDS.convert(maxAge);
  }

  @Override
  public long expireAfterCreate(Object key, Object value, long now) {
    return nanos;
  }

  @Override
  public long expireAfterUpdate(Object key, Object value, long now, long left) {
    return nanos;
  }

  @Override
  public long expireAfterRead(Object key, Object value, long now, long left) {
    return left;
  }
}
