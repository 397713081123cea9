package dev.pathmemo.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A directory, and a count of how often the functions under test ran. */
@Timeout(60)
abstract class DiskTest {
  static final DiskFunctionOptions OPTIONS = DiskFunctionOptions.defaults();
  static final DiskCacheOptions CACHE_OPTIONS = DiskCacheOptions.defaults();

  @TempDir Path directory;
  final AtomicInteger runs = new AtomicInteger();

  <T> T ran(T result) {
    runs.incrementAndGet();
    return result;
  }

  DiskCache cache() {
    return DiskCache.at(directory);
  }

  /** A new memoizer each time, whose result is the number of the run that made it. */
  DiskFunction<Object, Integer> numbered(DiskCache cache, DiskFunctionOptions options) {
    return cache.memoize("numbered", Integer.class, any -> runs.incrementAndGet(), options);
  }

  DiskFunction<Object, Integer> numbered() {
    return numbered(cache(), OPTIONS);
  }

  List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(directory)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
