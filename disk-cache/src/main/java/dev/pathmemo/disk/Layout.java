package dev.pathmemo.disk;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** Names the files and folders of a cache, and tells them from anything else in its directory. */
final class Layout {
  private static final int READABLE_LENGTH = 32;
  private static final Pattern FOLDER = Pattern.compile("[a-z0-9_]{0,32}-[0-9a-f]{16}");
  private static final Pattern ENTRY = Pattern.compile("[0-9a-f]{64}\\.pathmemo");
  private static final Pattern CLAIM = Pattern.compile("[0-9a-f]{64}\\.pathmemo-claim");
  private static final Pattern UNFINISHED =
      Pattern.compile("([0-9a-f]{16}\\.){0,3}[0-9a-f-]{36}\\.pathmemo-part");

  private Layout() {}

  /** The hash keeps names apart that read alike, and no file system reserves such a name. */
  static Path folder(Path parent, String name) {
    StringBuilder readable = new StringBuilder();
    for (int i = 0; i < Math.min(name.length(), READABLE_LENGTH); i++) {
      char c = name.charAt(i);
      readable.append(c < 128 && Character.isLetterOrDigit(c) ? Character.toLowerCase(c) : '_');
    }
    byte[] hash = CanonicalForm.forKey().text(name).sha256();
    return parent.resolve(readable + "-" + HexFormat.of().formatHex(hash, 0, 8));
  }

  static Path entry(Path folder, byte[] key) {
    return folder.resolve(HexFormat.of().formatHex(key) + ".pathmemo");
  }

  static Path claims(Path folder) {
    return folder.resolve("pathmemo-claims");
  }

  static Path claim(Path folder, byte[] function) {
    return claims(folder).resolve(HexFormat.of().formatHex(function) + ".pathmemo-claim");
  }

  static List<Path> claimsIn(Path folder) throws IOException {
    return list(claims(folder), CLAIM);
  }

  /** The first answer other than 0 that an entry gives, without listing them all. */
  static int firstOfEntriesIn(Path folder, ToIntFunction<Path> question) throws IOException {
    if (!Files.isDirectory(folder)) {
      return 0;
    }
    try (DirectoryStream<Path> children = open(folder, ENTRY)) {
      for (Path entry : children) {
        int answer = question.applyAsInt(entry);
        if (answer != 0) {
          return answer;
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    } catch (NoSuchFileException invalidatedMeanwhile) {
      return 0;
    }
    return 0;
  }

  static Path workshop(Path root) {
    return root.resolve("pathmemo-unfinished");
  }

  static Path newUnfinished(Path root, Path entry) {
    return workshop(root).resolve(prefixOf(root, entry) + UUID.randomUUID() + ".pathmemo-part");
  }

  static List<Path> foldersIn(Path parent) throws IOException {
    return list(parent, FOLDER);
  }

  static List<Path> entriesIn(Path folder) throws IOException {
    return list(folder, ENTRY);
  }

  /** The unfinished files of an entry, or of all the entries under a folder. */
  static List<Path> unfinishedUnder(Path root, Path scope) throws IOException {
    String prefix = prefixOf(root, scope);
    return list(workshop(root), UNFINISHED).stream()
        .filter(file -> file.getFileName().toString().startsWith(prefix))
        .toList();
  }

  /** The end of the hash in each name below the root. */
  private static String prefixOf(Path root, Path scope) {
    StringBuilder prefix = new StringBuilder();
    for (int i = root.getNameCount(); i < scope.getNameCount(); i++) {
      String name = scope.getName(i).toString().replace(".pathmemo", "");
      prefix.append(name, name.length() - 16, name.length()).append('.');
    }
    return prefix.toString();
  }

  @SuppressWarnings("StreamResourceLeak") // The caller closes it.
  private static DirectoryStream<Path> open(Path folder, Pattern names) throws IOException {
    return Files.newDirectoryStream(
        folder, child -> names.matcher(child.getFileName().toString()).matches());
  }

  private static List<Path> list(Path folder, Pattern names) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> children = open(folder, names)) {
      children.forEach(found::add);
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    } catch (IOException e) {
      // What is gone, or is no folder, holds no entry.
      if (!(e instanceof NoSuchFileException) && Files.isDirectory(folder)) {
        throw e;
      }
    }
    return found;
  }
}
