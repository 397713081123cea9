package dev.pathmemo.disk;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Reads, writes and deletes the files of one directory. Processes need no lock between them: a file
 * gets its name only once it is complete, and any file may vanish at any time.
 */
final class Storage {
  static final System.Logger LOG = System.getLogger("dev.pathmemo.disk");

  private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

  /** An empty file is the ticket of a run, which may well take days. */
  private static final Duration LONGEST_RUN = Duration.ofDays(30);

  final Path root;
  final DiskCacheOptions options;
  private final long maxEntrySize;
  private final SizeBound bound;
  private final AtomicBoolean swept = new AtomicBoolean();

  Storage(Path root, DiskCacheOptions options) {
    this.root = root;
    this.options = options;
    maxEntrySize = Math.min(options.maxEntrySize, options.maxTotalSize);
    bound = new SizeBound(root, options.maxTotalSize);
  }

  EntryFormat.@Nullable Content read(Path file, EntryFormat.Stamp stamp) {
    // A stream, as a channel would fail on a thread that has been interrupted.
    try (InputStream bytes = Files.newInputStream(file)) {
      return EntryFormat.read(bytes, stamp, maxEntrySize);
    } catch (NoSuchFileException absent) {
      return null;
    } catch (IOException e) {
      LOG.log(Level.DEBUG, () -> "Cannot read " + file, e);
      return null;
    }
  }

  Ticket ticketFor(Path file) {
    if (!swept.getAndSet(true)) {
      deleteAbandoned();
    }
    return new Ticket(root, file);
  }

  void write(Path file, Ticket ticket, EntryFormat.Stamp stamp, EntryFormat.Content content)
      throws IOException {
    try {
      if (content.fileSize() > maxEntrySize) {
        throw new IOException(
            "The entry has "
                + content.fileSize()
                + " bytes, and the limit is "
                + maxEntrySize
                + ". Raise it in DiskCacheOptions");
      }
      if (!ticket.redeem(EntryFormat.write(stamp, content))) {
        return;
      }
    } catch (IOException e) {
      // The entry that this one was to supersede must not be served in its place.
      deleteAfter(e, file);
      throw e;
    }
    bound.added(file, content.fileSize());
  }

  /** Notes that an entry has answered a call. */
  void used(Path file) {
    bound.used(file);
  }

  void invalidateEntry(Path file) {
    invalidate(file, () -> deleteFile(file));
  }

  void invalidateFunction(Path folder) {
    invalidate(folder, () -> deleteFunction(folder));
  }

  void invalidateId(Path folder) {
    invalidate(folder, () -> deleteId(folder));
  }

  void invalidateAll() {
    invalidate(
        root,
        () -> {
          for (Path id : Layout.foldersIn(root)) {
            deleteId(id);
          }
          deleteIfEmpty(Layout.workshop(root));
        });
  }

  private interface Deletion {
    void run() throws IOException;
  }

  private void invalidate(Path scope, Deletion deletion) {
    try {
      Ticket.revokeUnder(root, scope);
      deletion.run();
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot invalidate " + scope + ", so old results may still be served: " + e, e);
    }
  }

  /** Deletes what killed processes left. File times follow the real clock, not the cache's. */
  private void deleteAbandoned() {
    try {
      for (Path file : Layout.unfinishedUnder(root, root)) {
        Instant limit = Instant.now().minus(Files.size(file) == 0 ? LONGEST_RUN : ABANDONED_AFTER);
        if (Files.getLastModifiedTime(file).toInstant().isBefore(limit)) {
          deleteFile(file);
        }
      }
    } catch (IOException e) {
      LOG.log(Level.DEBUG, () -> "Cannot tidy " + Layout.workshop(root), e);
    }
  }

  private static void deleteId(Path folder) throws IOException {
    for (Path function : Layout.foldersIn(folder)) {
      deleteFunction(function);
    }
    deleteIfEmpty(folder);
  }

  private static void deleteFunction(Path folder) throws IOException {
    for (Path entry : Layout.entriesIn(folder)) {
      deleteFile(entry);
    }
    for (Path claim : Layout.claimsIn(folder)) {
      deleteFile(claim);
    }
    deleteIfEmpty(Layout.claims(folder));
    deleteIfEmpty(folder);
  }

  private static void deleteFile(Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      FileChanges.delete(file);
    }
  }

  private static void deleteIfEmpty(Path folder) {
    try {
      if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
        Files.deleteIfExists(folder);
      }
    } catch (IOException inUse) {
      LOG.log(Level.TRACE, () -> "Keeping " + folder, inUse);
    }
  }

  private static void deleteAfter(IOException failure, Path file) {
    try {
      deleteFile(file);
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
  }
}
