package dev.pathmemo.disk;

import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ReadOnlyFileSystemException;
import java.util.Arrays;
import java.util.Objects;

/**
 * Which entries of format 1 a function with no version may use. They name no code, so the first
 * code to come across them claims them all, and they are void for any other.
 */
enum Heritage {
  NONE,
  /** The class path has changed since the claim, and with it perhaps the class of an argument. */
  WITHIN_THE_FUNCTIONS_CODE,
  ALL;

  private static final int DIGEST = 32;

  /** Runs before the function's first entry is read or written. */
  static Heritage claim(Path root, Path folder, byte[] identity, Fingerprint code) {
    Path file = Layout.claim(folder, identity);
    try {
      if (!Files.exists(file)) {
        if (!holdsFormatOne(folder)) {
          return NONE;
        }
        write(root, file, CanonicalForm.forKey().raw(code.digest).raw(code.classPath()).bytes());
      }
      byte[] claim;
      try (InputStream in = Files.newInputStream(file)) {
        claim = Arrays.copyOf(in.readNBytes(2 * DIGEST), 2 * DIGEST);
      }
      if (!Arrays.equals(claim, 0, DIGEST, code.digest, 0, DIGEST)) {
        return NONE;
      }
      return Arrays.equals(claim, DIGEST, 2 * DIGEST, code.classPath(), 0, DIGEST)
          ? ALL
          : WITHIN_THE_FUNCTIONS_CODE;
    } catch (IOException | ReadOnlyFileSystemException e) {
      Storage.LOG.log(
          Level.WARNING,
          "Cannot note which code the entries in "
              + folder
              + " belong to, so those of format 1 are not used. Make the directory writable for"
              + " one call, or vouch for them with withVersion(\"\"): "
              + e);
      return NONE;
    }
  }

  /**
   * One entry tells. A folder of format 1 gets its folder of claims before its first entry of
   * format 2.
   */
  private static boolean holdsFormatOne(Path folder) throws IOException {
    if (Files.isDirectory(Layout.claims(folder))) {
      return true;
    }
    return Layout.firstOfEntriesIn(folder, EntryFormat::formatOf) == EntryFormat.NAMES_NO_CODE;
  }

  /** The file appears whole, and does not replace that of a process which came first. */
  private static void write(Path root, Path file, byte[] claim) throws IOException {
    Path unfinished = Layout.newUnfinished(root, root);
    Files.createDirectories(Layout.workshop(root));
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    try {
      Files.move(Files.write(unfinished, claim), file);
    } catch (FileAlreadyExistsException claimed) {
      Files.delete(unfinished);
    }
  }
}
