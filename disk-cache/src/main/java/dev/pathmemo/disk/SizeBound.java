package dev.pathmemo.disk;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Keeps a directory's entries within a total size, by deleting those used longest ago. It counts
 * them again after each tenth of the bound, which takes in what other processes wrote.
 *
 * <p>The last use is the file's modification time, which outlives the process and leaves the bytes
 * alone. An entry's age is another matter, and is in its header.
 */
final class SizeBound {
  static final long NONE = Long.MAX_VALUE;

  private record Sized(Path file, long size, FileTime used) {}

  private static final AtomicLong LATEST_USE_MICROS = new AtomicLong();

  private final Path root;
  private final long limit;
  private long roomBeforeNextCount;

  SizeBound(Path root, long limit) {
    this.root = root;
    this.limit = limit;
  }

  void used(Path file) {
    if (limit == NONE) {
      return;
    }
    long now = ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
    long stamp = LATEST_USE_MICROS.updateAndGet(latest -> Math.max(now, latest + 1));
    try {
      Files.setLastModifiedTime(file, FileTime.from(stamp, TimeUnit.MICROSECONDS));
    } catch (IOException | UnsupportedOperationException e) {
      Storage.LOG.log(Level.DEBUG, () -> "Cannot note the use of " + file, e);
    }
  }

  void added(Path file, long size) throws IOException {
    if (limit != NONE) {
      // The file system's own clock is coarser, and would misplace a write among the hits.
      used(file);
      count(file, size);
    }
  }

  private synchronized void count(Path file, long size) throws IOException {
    roomBeforeNextCount -= size;
    if (roomBeforeNextCount < 0) {
      roomBeforeNextCount = Math.min(limit / 10, limit - trim(file));
    }
  }

  /** Returns the size of what is left. */
  private long trim(Path newest) throws IOException {
    List<Sized> entries = entries();
    long total = entries.stream().mapToLong(Sized::size).sum();
    IOException undeleted = null;
    if (total > limit) {
      entries.sort(Comparator.comparing(Sized::used));
      for (Sized entry : entries) {
        if (total > limit - limit / 10 && !entry.file().equals(newest)) {
          try {
            Files.deleteIfExists(entry.file());
            total -= entry.size();
          } catch (IOException e) {
            // It may be held open, and the next one will do as well.
            undeleted = e;
          }
        }
      }
    }
    if (undeleted != null && total > limit) {
      throw undeleted;
    }
    return total;
  }

  private List<Sized> entries() throws IOException {
    List<Sized> entries = new ArrayList<>();
    for (Path id : Layout.foldersIn(root)) {
      for (Path function : Layout.foldersIn(id)) {
        for (Path file : Layout.entriesIn(function)) {
          measure(file).ifPresent(entries::add);
        }
      }
    }
    return entries;
  }

  private static Optional<Sized> measure(Path file) throws IOException {
    try {
      return Optional.of(Files.readAttributes(file, BasicFileAttributes.class))
          .filter(BasicFileAttributes::isRegularFile)
          .map(found -> new Sized(file, found.size(), found.lastModifiedTime()));
    } catch (NoSuchFileException deletedMeanwhile) {
      return Optional.empty();
    }
  }
}
