package dev.pathmemo.memo;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("caffeine")
@ParameterizedClass
@ValueSource(booleans = {false, true})
class MaxAgeTest {
  /** A cache with a size is Caffeine's, and one without is not. */
  @Parameter boolean hasSize;

  private final Runs runs = new Runs();
  private long millis;

  private KeyedCache<Integer, Long> cache(Duration maxAge) {
    CacheOptions options =
        CacheOptions.defaults().withMaxAge(maxAge).withClock(() -> Instant.ofEpochMilli(millis));
    return KeyedCache.create(hasSize ? options.withSize(100) : options);
  }

  @Test
  void writeSoonAfterAnotherRenewsTheEntry() {
    KeyedCache<Integer, Long> cache = cache(Duration.ofSeconds(2));
    MemoFunction<Integer, Long> stamp = Memo.keyed(key -> runs.of(millis), cache);
    cache.put(1, 0L);
    millis = 900;
    cache.put(1, 900L);
    for (long time : new long[] {2100, 2899}) {
      millis = time;
      assertThat(stamp.apply(1)).isEqualTo(900);
    }
    assertThat(runs.count()).isZero();
    millis = 2900;
    assertThat(stamp.apply(1)).isEqualTo(2900);
    assertThat(runs.count()).isEqualTo(1);
  }

  @Test
  void valueOfAFutureAgesFromItsArrival() {
    CompletableFuture<Long> reply = new CompletableFuture<>();
    MemoFunction<Integer, CompletableFuture<Long>> fetch =
        Memo.async(
            key -> runs.of(reply), AsyncOptions.defaults().withCache(cache(Duration.ofSeconds(2))));
    CompletableFuture<Long> first = fetch.apply(1);
    millis = 900;
    reply.complete(7L);
    millis = 2899;
    assertThat(fetch.apply(1).join()).isEqualTo(first.join()).isEqualTo(7);
    assertThat(runs.count()).isEqualTo(1);
    millis = 2900;
    assertThat(fetch.apply(1).join()).isEqualTo(7);
    assertThat(runs.count()).isEqualTo(2);
  }

  @Test
  void everyViewOfTheCacheAgreesWithExactAges() {
    for (int maxAge : new int[] {50, 700, 2000, 70_000}) {
      KeyedCache<Integer, Long> cache = cache(Duration.ofMillis(maxAge));
      MemoFunction<Integer, Long> stamp = Memo.keyed(key -> runs.of(millis), cache);
      Map<Integer, Long> model = new HashMap<>();
      Random random = new Random(maxAge);
      int expectedRuns = runs.count();
      for (int step = 0; step < 1000; step++) {
        millis += random.nextInt(Math.min(maxAge / 4, 900));
        model.values().removeIf(written -> millis - written >= maxAge);
        int key = random.nextInt(4);
        if (random.nextInt(3) == 0) {
          cache.put(key, millis);
          model.put(key, millis);
        } else {
          assertThat(cache.containsKey(key)).isEqualTo(model.containsKey(key));
          expectedRuns += model.putIfAbsent(key, millis) == null ? 1 : 0;
          assertThat(stamp.apply(key)).isEqualTo(model.get(key));
        }
        assertThat(cache.snapshot()).isEqualTo(model);
        assertThat(cache.size()).isEqualTo(model.size());
      }
      assertThat(runs.count()).isEqualTo(expectedRuns);
    }
  }

  @Test
  void ageTooLongForNanosecondsIsAllowed() {
    MemoFunction<Integer, Long> stamp =
        Memo.keyed(key -> runs.of(millis), cache(ChronoUnit.FOREVER.getDuration()));
    assertThat(stamp.apply(1)).isZero();
    millis = Duration.ofDays(10_000).toMillis();
    assertThat(stamp.apply(1)).isZero();
    assertThat(runs.count()).isEqualTo(1);
  }

  @Test
  void oldCaffeineIsInUseWhereTheBuildAsksForIt() {
    assertThat(
            com.github.benmanes.caffeine.cache.Caffeine.class
                .getResource("Caffeine.class")
                .toString())
        .contains("caffeine-" + System.getProperty("expected.caffeine", ""));
  }
}
