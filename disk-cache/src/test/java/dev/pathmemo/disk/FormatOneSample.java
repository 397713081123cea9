package dev.pathmemo.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A cache directory as release 0.1.0 wrote it. Its files are never to change. */
final class FormatOneSample {
  static final Path ROOT = Path.of("src", "test", "format-1");

  private FormatOneSample() {}

  /** Tests work on a copy, as a cache writes on a miss and dates a file on a hit. */
  static void copyTo(Path directory) throws IOException {
    copy(ROOT, directory);
  }

  static void copy(Path root, Path directory) throws IOException {
    try (Stream<Path> sample = Files.walk(root)) {
      for (Path file : sample.skip(1).toList()) {
        Files.copy(file, directory.resolve(root.relativize(file)));
      }
    }
  }
}
