package dev.pathmemo.reselect;

import static dev.pathmemo.reselect.Reselect.createCachedSelector;
import static dev.pathmemo.reselect.Reselect.createSelectorCreator;
import static dev.pathmemo.reselect.Reselect.lruMapCache;
import static dev.pathmemo.reselect.Reselect.lruMemoize;
import static dev.pathmemo.reselect.Reselect.weakMapMemoize;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ThreadsTest {
  private final ExecutorService pool = Executors.newFixedThreadPool(4);

  @AfterEach
  void stop() {
    pool.shutdownNow();
  }

  private <T> List<T> inParallel(int threads, IntFunction<T> work) {
    List<CompletableFuture<T>> started =
        IntStream.range(0, threads)
            .mapToObj(i -> CompletableFuture.supplyAsync(() -> work.apply(i), pool))
            .toList();
    return started.stream().map(future -> future.orTimeout(1, TimeUnit.MINUTES).join()).toList();
  }

  @ParameterizedTest
  @MethodSource("dev.pathmemo.reselect.MemoizersTest#all")
  void twoThreadsCanBeInsideOneCombiner(Memoizer memoizer) {
    Phaser bothInside = new Phaser(2);
    OutputSelector<Integer, Integer> twice =
        createSelectorCreator(memoizer)
            .createSelector(
                n -> n,
                n -> {
                  bothInside.arriveAndAwaitAdvance();
                  return 2 * n;
                });
    assertThat(inParallel(2, twice::apply)).containsExactly(0, 2);
    assertThat(twice.recomputations()).isEqualTo(2);
  }

  @Test
  void racingMissesEndWithOneInstance() {
    for (Memoizer memoizer : List.of(lruMemoize(), weakMapMemoize())) {
      AtomicReference<Function<String, Object>> self = new AtomicReference<>();
      AtomicReference<Object> rival = new AtomicReference<>();
      Runs runs = new Runs();
      self.set(
          memoizer.memoize(
              key -> {
                if (runs.of(runs.count()) == 0) {
                  rival.set(inParallel(1, i -> self.get().apply(key)).get(0));
                }
                return new Object();
              }));
      assertThat(self.get().apply("key")).isSameAs(rival.get()).isSameAs(self.get().apply("key"));
      assertThat(runs.count()).isEqualTo(2);
    }
  }

  @Test
  void keysAreComparedOutsideTheCachesLock() {
    CacheObject<Integer> cache = lruMapCache(2);
    List<Boolean> locked = new ArrayList<>();
    class Key {
      @Override
      public boolean equals(Object other) {
        locked.add(Thread.holdsLock(cache));
        return this == other;
      }

      @Override
      public int hashCode() {
        locked.add(Thread.holdsLock(cache));
        return 1;
      }
    }
    List<Key> keys = List.of(new Key(), new Key(), new Key());
    keys.forEach(key -> cache.set(key, 1));
    cache.remove(keys.get(1));
    assertThat(keys.stream().map(cache::get)).containsExactly(null, null, 1);
    assertThat(locked).containsOnly(false);
  }

  @ParameterizedTest
  @MethodSource("dev.pathmemo.reselect.MemoizersTest#all")
  void contendedSelectorIsRightAndLosesNoCount(Memoizer memoizer) {
    Runs runs = new Runs();
    CachedBiSelector<Board, Integer, Integer> sum =
        createCachedSelector(
            createSelectorCreator(memoizer)
                .createSelector((b, n) -> b.clock(), (b, n) -> n, (c, n) -> runs.of(100 * c + n)),
            (b, n) -> n % 5,
            lruMapCache(4));
    List<Board> boards = List.of(Board.of(0), Board.of(1), Board.of(2));
    assertThat(
            inParallel(
                4,
                thread ->
                    new Random(thread)
                        .ints(1000, 0, 30)
                        .allMatch(
                            n -> {
                              if (n == 0) {
                                sum.clearCache();
                              }
                              return sum.apply(boards.get(n % 3), n) == 100 * (n % 3) + n;
                            })))
        .containsOnly(true);
    assertThat(sum.recomputations()).isEqualTo(runs.count()).isLessThan(4000);
  }
}
