package dev.pathmemo.disk;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How the calls of a function were answered in this process, up to one moment. */
public final class DiskStats {
  private final long hits;
  private final long misses;
  private final long writeFailures;

  DiskStats(long hits, long misses, long writeFailures) {
    this.hits = hits;
    this.misses = misses;
    this.writeFailures = writeFailures;
  }

  /** The calls that read an entry or shared another's run. */
  public long hits() {
    return hits;
  }

  /** The calls that ran the function, including those in which it threw. */
  public long misses() {
    return misses;
  }

  /** The results that the disk refused, or that were over the size limit. */
  public long writeFailures() {
    return writeFailures;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DiskStats that
        && hits == that.hits
        && misses == that.misses
        && writeFailures == that.writeFailures;
  }

  @Override
  public int hashCode() {
    return Objects.hash(hits, misses, writeFailures);
  }

  @Override
  public String toString() {
    return "hits=" + hits + ", misses=" + misses + ", writeFailures=" + writeFailures;
  }
}
