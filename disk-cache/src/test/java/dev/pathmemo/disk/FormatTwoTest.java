package dev.pathmemo.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * As {@link FormatOneTest}, for src/test/format-2. Its entries name their code, so the class files
 * that wrote them are part of the sample, and are never to be compiled again.
 */
@Tag("jackson")
class FormatTwoTest extends DiskTest {
  private static final Path SAMPLE = Path.of("src", "test", "format-2");
  private static final List<String> RESULTS =
      List.of("Bill[item=tea, cents=3]", "null", "[B, a]", "Guest[name=Ada]");

  @SuppressWarnings("unchecked")
  private List<String> callAll() throws Exception {
    DiskCache cache =
        DiskCache.at(
            directory, CACHE_OPTIONS.withClock(() -> Instant.parse("2030-01-01T00:00:00Z")));
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {SAMPLE.resolve("code").toUri().toURL()}, getClass().getClassLoader())) {
      Object sample = loader.loadClass("shop.Sample").getConstructor().newInstance();
      Object guest = loader.loadClass("shop.Guest").getConstructor(String.class).newInstance("Ada");
      return ((BiFunction<DiskCache, Object, List<String>>) sample).apply(cache, guest);
    }
  }

  @Test
  void sampleAnswersItsCalls() throws Exception {
    FormatOneSample.copy(SAMPLE.resolve("cache"), directory);
    assertThat(callAll()).isEqualTo(RESULTS.stream().map(result -> "hit: " + result).toList());
  }

  @Test
  void sameCallsWriteTheSample() throws Exception {
    assertThat(callAll()).isEqualTo(RESULTS.stream().map(result -> "miss: " + result).toList());
    assertThat(files())
        .hasSize(4)
        .allSatisfy(
            file ->
                assertThat(file)
                    .hasSameBinaryContentAs(
                        SAMPLE.resolve("cache").resolve(directory.relativize(file))));
  }
}
