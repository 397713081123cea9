package dev.pathmemo.reselect;

import static dev.pathmemo.reselect.Reselect.createSelector;
import static dev.pathmemo.reselect.Reselect.fifoMapCache;
import static dev.pathmemo.reselect.Reselect.flatMapCache;
import static dev.pathmemo.reselect.Reselect.kasheMemoize;
import static dev.pathmemo.reselect.Reselect.lruMapCache;
import static dev.pathmemo.reselect.Reselect.lruMemoize;
import static dev.pathmemo.reselect.Reselect.trackingMemoize;
import static dev.pathmemo.reselect.Reselect.weakMapMemoize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.memo.WeakOptions;
import dev.pathmemo.selectors.SelectorOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Each memoizer and cache, against the simplest code that has its rules. */
class ModelTest {
  private static final int STEPS = 150;

  /** Keys in the order in which they will be evicted. */
  private static final class Queue<K> {
    final List<K> keys = new ArrayList<>();
    final int size;
    final boolean byUse;

    Queue(int size, boolean byUse) {
      this.size = size;
      this.byUse = byUse;
    }

    boolean find(K key) {
      if (byUse && keys.remove(key)) {
        keys.add(key);
      }
      return keys.contains(key);
    }

    /** Returns whether the key was there. */
    boolean findOrAdd(K key) {
      if (find(key)) {
        return true;
      }
      keys.add(key);
      if (keys.size() > size) {
        keys.remove(0);
      }
      return false;
    }
  }

  /** Equal to all others, so that only identity tells two apart. */
  private record Twin() {}

  @Property(tries = 30, seed = "1")
  void lruKeepsTheMostRecentCalls(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int size) {
    check(lruMemoize().withMaxSize(size), seed, size, codes -> "one queue");
  }

  @Property(tries = 30, seed = "1")
  void weakMapKeepsTheMostRecentValuesUnderEachCombinationOfObjects(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int size) {
    check(weakMapMemoize().withLimit(size), seed, size, ModelTest::objectsIn);
  }

  @Property(tries = 30, seed = "1")
  void customMemoizerBehavesAsTheOneItWraps(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int size) {
    check(
        function -> lruMemoize().withMaxSize(size).wrap(function),
        seed,
        size,
        codes -> "one queue");
  }

  @Property(tries = 30, seed = "1")
  void kasheKeepsWhatWeakMapKeeps(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int size) {
    check(kasheMemoize(WeakOptions.defaults().withLimit(size)), seed, size, ModelTest::objectsIn);
  }

  private static List<Integer> objectsIn(List<Integer> codes) {
    return codes.stream().filter(code -> code < 2).toList();
  }

  /** A call is a list of codes: 0 and 1 are objects, 2 is null, and the rest are strings. */
  private static void check(
      Memoizer memoizer, long seed, int size, Function<List<Integer>, Object> queueOf) {
    Random random = new Random(seed);
    List<Twin> objects = List.of(new Twin(), new Twin());
    Runs runs = new Runs();
    AtomicBoolean fails = new AtomicBoolean();
    MemoizedFunction<List<?>, Integer> f =
        memoizer.memoizeList(arguments -> runs.of(runs.count()) / (fails.get() ? 0 : 1));
    Map<Object, Queue<List<Integer>>> queues = new HashMap<>();
    Map<List<Integer>, Integer> results = new HashMap<>();
    for (int step = 0; step < STEPS; step++) {
      if (random.nextInt(40) == 0) {
        f.clearCache();
        queues.clear();
      }
      List<Integer> codes = random.ints(random.nextInt(3), 0, 5).boxed().toList();
      List<Object> arguments =
          codes.stream()
              .<Object>map(c -> c < 2 ? objects.get(c) : c == 2 ? null : "v" + c)
              .toList();
      Queue<List<Integer>> queue =
          queues.computeIfAbsent(queueOf.apply(codes), k -> new Queue<>(size, true));
      boolean hit = queue.find(codes);
      int before = runs.count();
      fails.set(random.nextInt(10) == 0);
      if (fails.get() && !hit) {
        assertThatThrownBy(() -> f.apply(arguments)).isInstanceOf(ArithmeticException.class);
      } else {
        if (!queue.findOrAdd(codes)) {
          results.put(codes, before);
        }
        assertThat(f.apply(arguments)).isEqualTo(results.get(codes));
      }
      assertThat(runs.count()).isEqualTo(hit ? before : before + 1);
    }
  }

  @Property(tries = 30, seed = "1")
  void trackingKeepsTheMostRecentCombinationsOfWhatWasRead(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int size) {
    Random random = new Random(seed);
    Runs runs = new Runs();
    BiFunction<Board.Task, Integer, Integer> f =
        trackingMemoize(SelectorOptions.defaults().withSize(size))
            .memoize((task, n) -> runs.of(task.id() * 10 + n));
    Queue<Integer> queue = new Queue<>(size, true);
    for (int step = 0; step < STEPS; step++) {
      int id = random.nextInt(3);
      int n = random.nextInt(2);
      int expected = runs.count() + (queue.findOrAdd(id * 10 + n) ? 0 : 1);
      assertThat(f.apply(new Board.Task(id, random.nextBoolean()), n)).isEqualTo(id * 10 + n);
      assertThat(runs.count()).isEqualTo(expected);
    }
  }

  @Property(tries = 30, seed = "1")
  void selectorIsOneCacheInFrontOfAnother(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int outerSize,
      @ForAll @IntRange(min = 1, max = 3) int innerSize) {
    OutputSelector<Integer, String> f =
        createSelector(
            n -> n / 2,
            half -> "#" + half,
            CreateSelectorOptions.defaults()
                .withArgsMemoize(lruMemoize().withMaxSize(outerSize))
                .withMemoize(lruMemoize().withMaxSize(innerSize)));
    Queue<Integer> outer = new Queue<>(outerSize, true);
    Queue<Integer> inner = new Queue<>(innerSize, true);
    long outerMisses = 0;
    long innerMisses = 0;
    for (int n : new Random(seed).ints(STEPS, 0, 8).toArray()) {
      if (!outer.findOrAdd(n)) {
        outerMisses++;
        innerMisses += inner.findOrAdd(n / 2) ? 0 : 1;
      }
      assertThat(f.apply(n)).isEqualTo("#" + n / 2);
      assertThat(List.of(f.dependencyRecomputations(), f.recomputations()))
          .containsExactly(outerMisses, innerMisses);
    }
  }

  enum Policy {
    FLAT,
    FIFO,
    LRU
  }

  @Property(tries = 60, seed = "1")
  void cacheEvictsByItsPolicy(
      @ForAll long seed, @ForAll Policy policy, @ForAll @IntRange(min = 1, max = 5) int size) {
    CacheObject<Integer> cache =
        switch (policy) {
          case FLAT -> flatMapCache();
          case FIFO -> fifoMapCache(size);
          case LRU -> lruMapCache(size);
        };
    Queue<String> queue = new Queue<>(policy == Policy.FLAT ? STEPS : size, policy == Policy.LRU);
    Map<String, Integer> values = new HashMap<>();
    // Several share a hash code.
    List<String> keys = Arrays.asList("AaAa", "AaBB", "BBAa", "BBBB", "", null, "x");
    Random random = new Random(seed);
    for (int step = 0; step < STEPS; step++) {
      String key = keys.get(random.nextInt(keys.size()));
      int action = random.nextInt(40);
      if (action == 0) {
        cache.clear();
        queue.keys.clear();
      } else if (action < 6) {
        cache.remove(key);
        queue.keys.remove(key);
      } else if (action < 22) {
        cache.set(key, step);
        queue.findOrAdd(key);
        values.put(key, step);
      } else {
        assertThat(cache.get(key)).isEqualTo(queue.find(key) ? values.get(key) : null);
      }
    }
  }
}
