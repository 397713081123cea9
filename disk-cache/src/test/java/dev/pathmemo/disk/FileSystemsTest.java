package dev.pathmemo.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FileSystemsTest extends DiskTest {
  private static final DiskCacheOptions STRICT =
      CACHE_OPTIONS.withThrowOnWriteFailure(true).withMaxTotalSize(600);

  private final FussyFileSystem fussy = new FussyFileSystem();

  private DiskCache fussyCache() {
    return DiskCache.at(fussy.wrap(directory), STRICT);
  }

  private void assertOverwrites(DiskCache cache) {
    int first = numbered(cache, OPTIONS).apply("a");
    assertThat(numbered(cache, OPTIONS.withForce(true)).apply("a")).isEqualTo(first + 1);
    assertThat(numbered(cache, OPTIONS).apply("a")).isEqualTo(first + 1);
    assertThat(runs).hasValue(first + 1);
  }

  /** Fails three times, in the two ways of Windows. */
  private void holdOpenBriefly() {
    Deque<IOException> failures =
        new ArrayDeque<>(
            List.of(
                new AccessDeniedException("entry"),
                new FileSystemException("entry", null, "used by another process"),
                new AccessDeniedException("entry")));
    fussy.objection =
        (file, options) -> {
          if (!failures.isEmpty()) {
            throw failures.remove();
          }
        };
  }

  private void holdOpen(DiskEntry entry) {
    Path held = FussyFileSystem.real(entry.path());
    fussy.objection =
        (file, options) -> {
          if (file.equals(held)) {
            throw new AccessDeniedException(file.toString());
          }
        };
  }

  @Test
  void entryInAZipFileIsOverwrittenAndInvalidated() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(directory.resolve("cache.zip"), Map.of("create", "true"))) {
      DiskCache cache = DiskCache.at(zip.getPath("/cache"), STRICT);
      assertOverwrites(cache);
      cache.invalidateAll();
      assertThat(numbered(cache, OPTIONS).apply("a")).isEqualTo(3);
    }
  }

  @Test
  void entryIsOverwrittenWhereNoAtomicMoveCan() {
    for (IOException refusal :
        List.of(
            new AtomicMoveNotSupportedException("a", "b", "no"),
            new FileAlreadyExistsException("b"))) {
      fussy.objection =
          (file, options) -> {
            if (options.contains(StandardCopyOption.ATOMIC_MOVE)) {
              throw refusal;
            }
          };
      assertOverwrites(fussyCache());
    }
  }

  @Test
  void fileThatIsOpenForAMomentIsOverwrittenAndInvalidated() {
    holdOpenBriefly();
    assertOverwrites(fussyCache());
    holdOpenBriefly();
    fussyCache().invalidateAll();
    assertThat(numbered(fussyCache(), OPTIONS).apply("a")).isEqualTo(3);
  }

  @Test
  void fileThatStaysOpenIsAWriteFailure() throws IOException {
    DiskFunction<Object, Integer> forced = numbered(fussyCache(), OPTIONS.withForce(true));
    assertThat(forced.apply("a")).isEqualTo(1);
    holdOpen(forced.entry("a"));
    assertThatThrownBy(() -> forced.apply("a")).isInstanceOf(UncheckedIOException.class);
    assertThat(runs).hasValue(2);
    assertThat(files()).hasSize(1);
  }

  @Test
  void boundPassesOverAFileThatStaysOpen() throws IOException {
    DiskFunction<Object, Integer> function = numbered(fussyCache(), OPTIONS);
    holdOpen(function.entry(1));
    for (int key = 1; key <= 30; key++) {
      assertThat(function.apply(key)).isEqualTo(key);
    }
    assertThat(function.apply(1)).isEqualTo(1);
    assertThat(runs).hasValue(30);
    assertThat(files()).hasSizeLessThanOrEqualTo(10);
  }
}
