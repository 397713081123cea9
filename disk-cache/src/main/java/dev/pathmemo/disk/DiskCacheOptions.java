package dev.pathmemo.disk;

import java.time.InstantSource;
import java.util.Objects;

/** The settings of a directory. Immutable: each {@code with} method returns a new value. */
public final class DiskCacheOptions {
  private static final int LARGEST_ENTRY = 1 << 30;
  private static final DiskCacheOptions DEFAULTS =
      new DiskCacheOptions(InstantSource.system(), 64 << 20, SizeBound.NONE, false);

  final InstantSource clock;
  final long maxEntrySize;
  final long maxTotalSize;
  final boolean throwOnWriteFailure;

  private DiskCacheOptions(
      InstantSource clock, long maxEntrySize, long maxTotalSize, boolean throwOnWriteFailure) {
    this.clock = clock;
    this.maxEntrySize = maxEntrySize;
    this.maxTotalSize = maxTotalSize;
    this.throwOnWriteFailure = throwOnWriteFailure;
  }

  /** The system clock, entries of up to 64 MiB, no total bound, and write failures logged. */
  public static DiskCacheOptions defaults() {
    return DEFAULTS;
  }

  /** Sets the clock that dates entries and tells their age. A {@link java.time.Clock} will do. */
  public DiskCacheOptions withClock(InstantSource clock) {
    return new DiskCacheOptions(
        Objects.requireNonNull(clock, "clock"), maxEntrySize, maxTotalSize, throwOnWriteFailure);
  }

  /**
   * Sets the size of the largest file that is read or written. A larger result is a write failure.
   *
   * @throws IllegalArgumentException if that is less than an entry's 58-byte header, or over 1 GiB
   */
  public DiskCacheOptions withMaxEntrySize(long bytes) {
    if (bytes > LARGEST_ENTRY) {
      throw new IllegalArgumentException(
          "The size is " + bytes + " bytes, but an entry must fit in memory. Pass 1 GiB or less.");
    }
    return new DiskCacheOptions(clock, requireRoom(bytes), maxTotalSize, throwOnWriteFailure);
  }

  /**
   * Bounds the summed length of all entries in the directory. Those used longest ago go first. Each
   * further cache that writes there, in any process, can add a tenth before it notices.
   *
   * @throws IllegalArgumentException if that is less than an entry's 58-byte header
   */
  public DiskCacheOptions withMaxTotalSize(long bytes) {
    return new DiskCacheOptions(clock, maxEntrySize, requireRoom(bytes), throwOnWriteFailure);
  }

  /**
   * Makes a failed write fail the call with an {@link java.io.UncheckedIOException}. Otherwise it
   * is logged, and the caller gets the computed result.
   */
  public DiskCacheOptions withThrowOnWriteFailure(boolean enabled) {
    return new DiskCacheOptions(clock, maxEntrySize, maxTotalSize, enabled);
  }

  private static long requireRoom(long bytes) {
    if (bytes < EntryFormat.HEADER_SIZE) {
      throw new IllegalArgumentException(
          "The size is "
              + bytes
              + " bytes, which no entry fits in. Pass "
              + EntryFormat.HEADER_SIZE
              + " or more.");
    }
    return bytes;
  }
}
