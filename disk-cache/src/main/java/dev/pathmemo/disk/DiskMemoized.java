package dev.pathmemo.disk;

import org.jspecify.annotations.Nullable;

/** What disk-memoized functions of any number of arguments have in common. */
public abstract sealed class DiskMemoized<R extends @Nullable Object>
    permits DiskFunction, DiskBiFunction {
  final Calls<?, R> calls;

  DiskMemoized(Calls<?, R> calls) {
    this.calls = calls;
  }

  /** The counts since this object was made. */
  public final DiskStats stats() {
    return calls.stats();
  }

  /**
   * Deletes the entries under this function's id and name, of every version. The counts stay.
   *
   * @throws java.io.UncheckedIOException if one cannot be deleted
   */
  public final void clear() {
    calls.entries.clear();
  }
}
