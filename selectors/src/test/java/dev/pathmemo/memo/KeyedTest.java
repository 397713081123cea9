package dev.pathmemo.memo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.testing.Heap;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("caffeine")
class KeyedTest {
  private record Colour(int red, int green, int blue) {}

  private final Runs runs = new Runs();

  @Test
  void allArgumentsCountUnlessAResolverSaysOtherwise() {
    MemoFunction3<Integer, Integer, Integer, Integer> all =
        Memo.keyedWithArgs((a, b, c) -> runs.of(a + b + c));
    MemoFunction3<Integer, Integer, Integer, Integer> first =
        Memo.keyedWithArgs((a, b, c) -> runs.of(a + b + c), (a, b, c) -> a);
    assertThat(List.of(all.apply(1, 2, 3), all.apply(1, 3, 5), all.apply(1, 2, 3)))
        .containsExactly(6, 9, 6);
    assertThat(List.of(first.apply(1, 2, 3), first.apply(1, 3, 5))).containsExactly(6, 6);
    assertThat(runs.count()).isEqualTo(3);
  }

  @Test
  void takesAReferenceToAnOverloadedMethod() {
    MemoFunction<String, Pattern> compile = Memo.keyed(Pattern::compile);
    assertThat(compile.apply("a+")).isSameAs(compile.apply("a+"));
  }

  @Test
  void recursionRunsOncePerKey() {
    MemoFunction<Integer, Long> fibonacci =
        Memo.recursive((self, n) -> runs.of(n < 2 ? n : self.apply(n - 1) + self.apply(n - 2)));
    assertThat(fibonacci.apply(90)).isEqualTo(2880067194370816120L);
    assertThat(runs.count()).isEqualTo(91);
  }

  @Test
  void sizeBoundsTheEntries() {
    KeyedCache<Integer, Integer> cache = KeyedCache.create(CacheOptions.defaults().withSize(100));
    MemoFunction<Integer, Integer> negate = Memo.keyed(n -> -n, cache);
    IntStream.range(0, 10_000).forEach(n -> assertThat(negate.apply(n)).isEqualTo(-n));
    assertThat(cache.size()).isEqualTo(100);
  }

  @Test
  void aHitDoesNotRenewAnEntry() {
    AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
    CacheOptions options =
        CacheOptions.defaults().withMaxAge(Duration.ofSeconds(10)).withClock(now::get);
    MemoFunction<String, Instant> stamp =
        Memo.keyed(key -> runs.of(now.get()), KeyedCache.create(options));
    List<Long> stamps = new ArrayList<>();
    for (int second : new int[] {0, 9, 11, 20}) {
      now.set(Instant.ofEpochSecond(second));
      stamps.add(stamp.apply("k").getEpochSecond());
    }
    assertThat(stamps).containsExactly(0L, 0L, 11L, 11L);
    assertThat(runs.count()).isEqualTo(2);
  }

  @Test
  void removingAKeyOverrulesOnlyItsOwnRun() {
    KeyedCache<String, String> cache = KeyedCache.create();
    MemoFunction<String, String> read = Memo.keyed(key -> key + cache.remove("a"), cache);
    assertThat(read.apply("a") + read.apply("b")).isEqualTo("afalsebfalse");
    assertThat(cache.snapshot()).containsOnlyKeys("b");
  }

  @Test
  void threadsThatMissTogetherGetOneInstance() {
    for (List<Object> results :
        List.of(Runs.race(Memo::keyed), Runs.race(Memo::interned), Runs.race(Memo::weak))) {
      assertThat(results.get(0)).isSameAs(results.get(1));
    }
  }

  @Test
  void internedValuesStayOnlyWhileInUse() {
    MemoFunction3<Integer, Integer, Integer, Colour> colour =
        Memo.internedWithArgs((r, g, b) -> runs.of(new Colour(r, g, b)));
    MemoFunction<Colour, Colour> canonical = Memo.interned(c -> c);
    Colour red = colour.apply(255, 0, 0);
    Colour grey = canonical.apply(new Colour(9, 9, 9));
    var dropped =
        List.of(
            new WeakReference<>(colour.apply(0, 0, 255)),
            new WeakReference<>(canonical.apply(new Colour(1, 1, 1))));
    assertThat(Heap.survivors(dropped)).isZero();
    assertThat(colour.apply(255, 0, 0)).isSameAs(red);
    assertThat(canonical.apply(new Colour(9, 9, 9))).isSameAs(grey);
    assertThat(colour.apply(0, 0, 255)).isEqualTo(new Colour(0, 0, 255));
    assertThat(runs.count()).isEqualTo(3);
  }

  @Test
  void weakValuesThatNeverDieAreBoundedAndEvictNoObject() {
    KeyedCache<Integer, Object> cache =
        KeyedCache.create(CacheOptions.defaults().withWeakValues(true));
    MemoFunction<Integer, Object> find =
        Memo.keyed(n -> n == 0 ? new Object() : n % 2 == 0 ? null : true, cache);
    Object held = find.apply(0);
    IntStream.range(1, 5000)
        .forEach(n -> assertThat(find.apply(n)).isEqualTo(n % 2 == 0 ? null : true));
    assertThat(cache.size()).isEqualTo(1025);
    assertThat(find.apply(0)).isSameAs(held);
  }

  @Test
  void badOptionsAreRefused() {
    assertThatThrownBy(() -> CacheOptions.defaults().withSize(0)).hasMessageContaining("1 or more");
    assertThatThrownBy(() -> CacheOptions.defaults().withMaxAge(Duration.ZERO))
        .hasMessageContaining("positive");
  }
}
