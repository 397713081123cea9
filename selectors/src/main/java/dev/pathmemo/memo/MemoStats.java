package dev.pathmemo.memo;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How the calls of a memoized function were answered, up to one moment. */
public final class MemoStats {
  private final long hits;
  private final long misses;

  MemoStats(long hits, long misses) {
    this.hits = hits;
    this.misses = misses;
  }

  /** The calls that a cached result or another call's flight answered. */
  public long hits() {
    return hits;
  }

  /** The calls that ran the function, including those in which it failed. */
  public long misses() {
    return misses;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MemoStats that && hits == that.hits && misses == that.misses;
  }

  @Override
  public int hashCode() {
    return Objects.hash(hits, misses);
  }

  @Override
  public String toString() {
    return "hits=" + hits + ", misses=" + misses;
  }
}
