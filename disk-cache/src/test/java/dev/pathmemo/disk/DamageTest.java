package dev.pathmemo.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DamageTest extends DiskTest {
  private DiskFunction<Integer, String> letters(DiskCacheOptions options) {
    return DiskCache.at(directory, options)
        .memoize("letters", String.class, n -> ran("x".repeat(n)));
  }

  private Path unfinished(int size, Duration age) throws IOException {
    Path file = Layout.newUnfinished(directory, numbered().entry("b").path());
    return Files.setLastModifiedTime(
        Files.write(file, new byte[size]), FileTime.from(Instant.now().minus(age)));
  }

  @Test
  void everyTruncationExtensionAndChangedByteIsAMissAndIsRepaired() throws IOException {
    for (String result : Arrays.asList("text", null)) {
      DiskFunction<String, String> echo = cache().memoize("echo", String.class, this::ran);
      assertThat(echo.apply(result)).isEqualTo(result);
      Path file = echo.entry(result).path();
      byte[] whole = Files.readAllBytes(file);
      List<byte[]> damaged = new ArrayList<>(List.of(Arrays.copyOf(whole, whole.length + 1)));
      for (int i = 0; i < whole.length; i++) {
        damaged.add(Arrays.copyOf(whole, i));
        byte[] changed = whole.clone();
        changed[i] ^= 1;
        damaged.add(changed);
      }
      for (byte[] bytes : damaged) {
        Files.write(file, bytes);
        assertThat(echo.call(result)).hasToString("miss: " + result);
        assertThat(echo.call(result)).hasToString("hit: " + result);
      }
    }
  }

  @Test
  void entryUnderAnotherEntrysNameIsAMiss() throws IOException {
    assertThat(numbered().apply("a")).isEqualTo(1);
    Files.copy(numbered().entry("a").path(), numbered().entry("b").path());
    assertThat(numbered().apply("b")).isEqualTo(2);
  }

  @Test
  void failedWriteIsLoggedAndTheCallerGetsTheResult() throws IOException {
    DiskFunction<Object, Integer> blocked =
        numbered(DiskCache.at(Files.createFile(directory.resolve("file"))), OPTIONS);
    List<String> logged = new ArrayList<>();
    Logger log = Logger.getLogger("dev.pathmemo.disk");
    log.setFilter(entry -> !logged.add(entry.getMessage()));
    try {
      assertThat(Stream.of("a", "a").map(blocked)).containsExactly(1, 2);
    } finally {
      log.setFilter(null);
    }
    assertThat(logged).hasSize(2).allMatch(line -> line.contains(blocked.entry("a").toString()));
    assertThat(blocked.stats().writeFailures()).isEqualTo(2);
  }

  @Test
  void failedWriteThrowsByOptionAndLeavesNothing() throws IOException {
    DiskFunction<Integer, String> strict = letters(CACHE_OPTIONS.withThrowOnWriteFailure(true));
    Files.createDirectories(strict.entry(1).path());
    assertThatThrownBy(() -> strict.apply(1))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("\"letters\"");
    assertThat(files()).isEmpty();
  }

  @Test
  void entryOverTheLimitIsNeitherReadNorWritten() throws IOException {
    DiskFunction<Integer, String> limited = letters(CACHE_OPTIONS.withMaxEntrySize(100));
    assertThat(letters(CACHE_OPTIONS).apply(41)).hasSize(41);
    assertThat(Stream.of(41, 41, 40, 40).map(n -> limited.call(n).hit()))
        .containsExactly(false, false, false, true);
    assertThat(files()).containsExactly(limited.entry(40).path());
    assertThat(limited.entry(40).path()).hasSize(100);
  }

  @Test
  void totalSizeStaysWithinTheBoundAndTheOldestGoFirst() throws IOException {
    DiskFunction<Integer, String> bounded = letters(CACHE_OPTIONS.withMaxTotalSize(3000));
    Path other = Files.write(directory.resolve("other"), new byte[5000]);
    for (int n = 1; n <= 100; n++) {
      assertThat(bounded.apply(n)).hasSize(n);
      Files.setLastModifiedTime(bounded.entry(n).path(), FileTime.fromMillis(n * 1000L));
      assertThat(
              files().stream().mapToLong(file -> file.toFile().length()).sum() - Files.size(other))
          .isLessThanOrEqualTo(3000);
    }
    assertThat(IntStream.rangeClosed(85, 100)).allMatch(n -> bounded.call(n).hit());
    assertThat(bounded.entry(70).path()).doesNotExist();
  }

  @Test
  void firstWriteDeletesWhatKilledWritersLeftLongAgo() throws IOException {
    Files.createDirectory(Layout.workshop(directory));
    Path recent = unfinished(1, Duration.ZERO);
    Path longRun = unfinished(0, Duration.ofDays(2));
    unfinished(1, Duration.ofHours(2));
    unfinished(0, Duration.ofDays(31));
    assertThat(numbered().apply("a")).isEqualTo(1);
    assertThat(files()).containsExactlyInAnyOrder(recent, longRun, numbered().entry("a").path());
  }

  @Test
  void interruptedThreadStillWritesAndReads() {
    Thread.currentThread().interrupt();
    List<Integer> results = Stream.of("a", "a").map(numbered()).toList();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(results).containsExactly(1, 1);
  }
}
