package dev.pathmemo.disk;

import java.nio.file.Path;

/** The place of one result, whether or not it has been stored. */
public final class DiskEntry {
  private final Storage storage;
  private final Path path;

  DiskEntry(Storage storage, Path path) {
    this.storage = storage;
    this.path = path;
  }

  /** The entry's file. */
  public Path path() {
    return path;
  }

  /**
   * Deletes the entry, if there is one.
   *
   * @throws java.io.UncheckedIOException if it cannot be deleted
   */
  public void invalidate() {
    storage.invalidateEntry(path);
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
