package dev.pathmemo.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class EvictionTest extends DiskTest {
  private Instant now = Instant.EPOCH;

  /** A new cache each time, as after a restart, with room for about ten entries. */
  private DiskFunction<Object, Integer> bounded(DiskFunctionOptions options) {
    return numbered(
        DiskCache.at(directory, CACHE_OPTIONS.withMaxTotalSize(600).withClock(() -> now)), options);
  }

  @Test
  void keyInConstantUseOutlivesColdOnes() throws IOException {
    DiskFunction<Object, Integer> function = bounded(OPTIONS);
    for (int cold = 0; cold < 60; cold++) {
      assertThat(function.apply("hot")).isEqualTo(1);
      assertThat(function.apply(cold)).isEqualTo(cold + 2);
    }
    assertThat(runs).hasValue(61);
    assertThat(files()).hasSizeLessThanOrEqualTo(10);
  }

  @Test
  void useIsRememberedAcrossRestarts() {
    for (int cold = 0; cold < 60; cold++) {
      assertThat(bounded(OPTIONS).apply("hot")).isEqualTo(1);
      assertThat(bounded(OPTIONS).apply(cold)).isEqualTo(cold + 2);
    }
    assertThat(runs).hasValue(61);
  }

  @Test
  void hitChangesNeitherTheAgeNorTheBytes() throws IOException {
    DiskFunction<Object, Integer> function = bounded(OPTIONS.withMaxAge(Duration.ofSeconds(2)));
    assertThat(function.apply("a")).isEqualTo(1);
    byte[] written = Files.readAllBytes(function.entry("a").path());
    now = Instant.ofEpochMilli(2000);
    assertThat(function.apply("a")).isEqualTo(1);
    assertThat(function.entry("a").path()).hasBinaryContent(written);
    now = Instant.ofEpochMilli(2001);
    assertThat(function.apply("a")).isEqualTo(2);
    assertThat(runs).hasValue(2);
  }

  @Test
  void cacheWithNoBoundWritesNothingOnAHit() throws IOException {
    assertThat(numbered().apply("a")).isEqualTo(1);
    Path file = Files.setLastModifiedTime(numbered().entry("a").path(), FileTime.fromMillis(0));
    assertThat(numbered().apply("a")).isEqualTo(1);
    assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();
  }
}
