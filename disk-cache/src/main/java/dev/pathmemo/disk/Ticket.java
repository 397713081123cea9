package dev.pathmemo.disk;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.ReadOnlyFileSystemException;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The right of one run to store its result: an empty file, made before the run, which is filled and
 * renamed to become the entry.
 *
 * <p>An invalidation deletes tickets first and entries second. So either the rename finds no
 * ticket, or the invalidation finds the entry. That holds between processes, and needs no lock.
 */
final class Ticket {
  private static final int ATTEMPTS = 5;

  /** All that a run can go by when its directory takes no file. */
  private static final AtomicLong REVOCATIONS = new AtomicLong();

  private final long revocationsBefore = REVOCATIONS.get();
  private final Path entry;
  private final Path file;
  private final @Nullable IOException failure;

  /** A failure to make the file is kept for {@link #redeem}, as the run must go on. */
  Ticket(Path root, Path entry) {
    this.entry = entry;
    file = Layout.newUnfinished(root, entry);
    failure = create(file);
  }

  /** Revokes the tickets for an entry, or for all the entries under a folder. */
  static void revokeUnder(Path root, Path scope) throws IOException {
    REVOCATIONS.incrementAndGet();
    for (Path file : Layout.unfinishedUnder(root, scope)) {
      FileChanges.delete(file);
    }
  }

  boolean isValid() {
    return failure == null ? Files.exists(file) : revocationsBefore == REVOCATIONS.get();
  }

  /**
   * Makes the entry, or returns false if the ticket was revoked. Forces nothing to the device: what
   * a power cut tears fails its checksum.
   */
  boolean redeem(byte[] bytes) throws IOException {
    if (failure != null) {
      throw failure;
    }
    Path folder = Objects.requireNonNull(entry.getParent());
    for (int attempt = 1; ; attempt++) {
      try {
        Files.write(file, bytes, StandardOpenOption.WRITE);
        if (!Files.isDirectory(folder)) {
          Files.createDirectories(folder);
        }
        FileChanges.move(file, entry);
        return true;
      } catch (IOException e) {
        if (Files.notExists(file)) {
          return false;
        } else if (!isMissingFolder(e) || attempt == ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  /** Deletes the file, if it is still there. */
  void giveUp() {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      Storage.LOG.log(Level.DEBUG, () -> "Cannot delete " + file, e);
    }
  }

  private static @Nullable IOException create(Path file) {
    for (int attempt = 1; ; attempt++) {
      try {
        if (attempt > 1) {
          Files.createDirectories(Objects.requireNonNull(file.getParent()));
        }
        Files.createFile(file);
        return null;
      } catch (IOException e) {
        if (!isMissingFolder(e) || attempt == ATTEMPTS) {
          return e;
        }
      } catch (ReadOnlyFileSystemException e) {
        return new IOException("The file system is read-only", e);
      }
    }
  }

  /** A folder is not there yet, or an invalidation has just removed it. */
  private static boolean isMissingFolder(IOException e) {
    return e instanceof NoSuchFileException || e instanceof FileAlreadyExistsException;
  }
}
