package dev.pathmemo.disk;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Replaces and deletes a file on any file system, also one that locks the files that are open. */
final class FileChanges {
  /** The pauses double up to this, and add up to about a quarter of a second. */
  private static final int LONGEST_PAUSE_MILLIS = 128;

  private interface Change {
    void make() throws IOException;
  }

  private FileChanges() {}

  static void move(Path source, Path target) throws IOException {
    patiently(
        () -> {
          try {
            // Whether an atomic move replaces its target unasked is up to the file system.
            Files.move(source, target, ATOMIC_MOVE, REPLACE_EXISTING);
          } catch (AtomicMoveNotSupportedException | FileAlreadyExistsException e) {
            // A reader that comes between finds no file or a wrong checksum, which is a miss.
            Files.move(source, target, REPLACE_EXISTING);
          }
        });
  }

  static void delete(Path file) throws IOException {
    patiently(() -> Files.deleteIfExists(file));
  }

  private static void patiently(Change change) throws IOException {
    for (int pause = 1; ; pause *= 2) {
      try {
        change.make();
        return;
      } catch (FileSystemException e) {
        if (!mayBeHeldOpen(e) || pause > LONGEST_PAUSE_MILLIS) {
          throw e;
        }
        // Unlike sleep, this leaves an interrupt for the caller.
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
      }
    }
  }

  /** Windows denies access, or reports a sharing violation, which has no class of its own. */
  private static boolean mayBeHeldOpen(FileSystemException failure) {
    return failure instanceof AccessDeniedException
        || failure.getClass() == FileSystemException.class;
  }
}
