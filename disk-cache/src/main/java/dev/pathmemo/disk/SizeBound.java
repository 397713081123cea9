package dev.pathmemo.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Keeps a directory's entries within a total size, by deleting those written longest ago. It counts
 * them again after each tenth of the bound, which takes in what other processes wrote.
 */
final class SizeBound {
  static final long NONE = Long.MAX_VALUE;

  private record Sized(Path file, long size, FileTime written) {}

  private final Path root;
  private final long limit;
  private long roomBeforeNextCount;

  SizeBound(Path root, long limit) {
    this.root = root;
    this.limit = limit;
  }

  synchronized void added(Path file, long size) throws IOException {
    roomBeforeNextCount -= size;
    if (limit != NONE && roomBeforeNextCount < 0) {
      roomBeforeNextCount = Math.min(limit / 10, limit - trim(file));
    }
  }

  /** Returns the size of what is left. */
  private long trim(Path newest) throws IOException {
    List<Sized> entries = entries();
    long total = entries.stream().mapToLong(Sized::size).sum();
    if (total > limit) {
      entries.sort(Comparator.comparing(Sized::written));
      for (Sized entry : entries) {
        if (total > limit - limit / 10 && !entry.file().equals(newest)) {
          Files.deleteIfExists(entry.file());
          total -= entry.size();
        }
      }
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
