package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.memo.CacheOptions;
import dev.pathmemo.memo.KeyedCache;
import dev.pathmemo.memo.Memo;
import dev.pathmemo.memo.MemoFunction;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs in a JVM of its own. The states add up to many times its heap. */
@Tag("small-heap")
@SuppressWarnings("ArrayRecordComponent")
class SmallHeapTest {
  record Part(State owner, int value) {}

  record State(byte[] ballast, List<Part> parts, int clock) {}

  record View(Object content, long[] ballast) {}

  @Test
  void aMillionStatesPassThrough() {
    assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(128L << 20);
    Selector<State, Integer> hitting = Selectors.memoize(s -> s.parts().size());
    Selector<State, View> missing = Selectors.memoize(s -> new View(s.clock(), new long[20]));
    Selector<State, View> holdingInput = Selectors.memoize(s -> new View(s, new long[20]));
    for (int n = 0; n < 1_000_000; n++) {
      State state = new State(new byte[300], List.of(), n);
      boolean right =
          hitting.apply(state) == 0
              && missing.apply(state).content().equals(n)
              && holdingInput.apply(state).content() == state;
      assertThat(right).isTrue();
    }
    assertThat(Stream.of(hitting, missing, holdingInput).map(s -> s.stats().misses()))
        .containsExactly(1L, 1_000_000L, 1_000_000L);
  }

  @Test
  void resultThatLeadsBackToItsStateGivesWayWhenMemoryIsShort() {
    Selector<State, Part> first = Selectors.memoize(s -> s.parts().get(0));
    for (int n = 0; n < 20_000; n++) {
      State state = new State(new byte[30_000], new ArrayList<>(), n);
      state.parts().add(new Part(state, n));
      assertThat(first.apply(state).value()).isEqualTo(n);
    }
    assertThat(first.stats().misses()).isEqualTo(20_000);
  }

  record Tenant(String plan, long[] ballast) {}

  record Snapshot(Map<Integer, Tenant> tenants) {}

  @Test
  void reloadedSnapshotsDoNotPileUpBehindOlderEntries() {
    BiSelector<Snapshot, Integer, String> plan =
        Selectors.memoizeWithArgs(
            (s, id) -> s.tenants().get(id).plan(), SelectorOptions.defaults().withSize(10_000));
    for (int reload = 0; reload < 200; reload++) {
      Map<Integer, Tenant> tenants = new HashMap<>();
      IntStream.range(0, 5_000).forEach(id -> tenants.put(id, new Tenant("p" + id, new long[30])));
      Snapshot snapshot = new Snapshot(tenants);
      for (int i = 0; i < 50; i++) {
        int id = (reload * 50 + i) % 5_000;
        assertThat(plan.apply(snapshot, id)).isEqualTo("p" + id);
      }
    }
    assertThat(plan.stats().runs()).isEqualTo(5_000);
  }

  @Test
  void largeResultsOfDeadStatesGiveWay() {
    Function<State, byte[]> large = s -> new byte[(24 << 20) + s.clock()];
    Selector<State, byte[]> one = Selectors.memoize(large);
    Selector<State, byte[]> many = Selectors.memoize(large, SelectorOptions.defaults().withSize(9));
    MemoFunction<State, byte[]> weak = Memo.weak(large);
    for (Function<State, byte[]> f : List.of(one, many, weak)) {
      one.clear();
      many.clear();
      for (int n = 0; n < 10; n++) {
        assertThat(f.apply(new State(null, List.of(), n)).length).isEqualTo((24 << 20) + n);
      }
    }
    assertThat(List.of(one.stats().runs(), many.stats().runs(), weak.stats().misses()))
        .containsOnly(10L);
  }

  @Test
  void keyedMemoizersTakeAnyNumberOfKeys() {
    AtomicInteger runs = new AtomicInteger();
    Function<Integer, long[]> make =
        n -> {
          runs.incrementAndGet();
          return new long[60 + n % 2];
        };
    MemoFunction<Integer, CompletableFuture<long[]>> async =
        Memo.async(n -> CompletableFuture.completedFuture(make.apply(n)));
    CacheOptions expiring = CacheOptions.defaults().withMaxAge(Duration.ofDays(1));
    for (Function<Integer, long[]> f :
        List.<Function<Integer, long[]>>of(
            Memo.keyed(make),
            Memo.recursive((self, n) -> make.apply(n)),
            async.andThen(CompletableFuture::join),
            Memo.keyed(make, KeyedCache.<Integer, long[]>create(expiring)))) {
      for (int n = 0; n < 400_000; n++) {
        if (f.apply(n).length != 60 + n % 2) {
          throw new AssertionError(n);
        }
      }
      int before = runs.get();
      assertThat(f.apply(-2)).isSameAs(f.apply(-2));
      assertThat(runs).hasValue(before + 1);
    }
  }

  @Test
  void largeKeysGiveWayTooAndSeedsStay() {
    KeyedCache<String, Boolean> cache = KeyedCache.create();
    MemoFunction<String, Boolean> isEven = Memo.keyed(text -> text.length() % 2 == 0, cache);
    cache.put("odd", true);
    for (int n = 0; n < 400; n++) {
      assertThat(isEven.apply("x".repeat(1_000_000 + n))).isEqualTo(n % 2 == 0);
    }
    assertThat(isEven.apply("odd")).isTrue();
    assertThat(isEven.stats().misses()).isEqualTo(400);
  }

  @Test
  void keyThatIsUsedStaysWhileOthersPassThrough() {
    KeyedCache<Integer, Integer> cache = KeyedCache.create();
    MemoFunction<Integer, Integer> negate = Memo.keyed(n -> -n, cache);
    for (int n = 1; n <= 200_000; n++) {
      assertThat(negate.apply(n) + negate.apply(0)).isEqualTo(-n);
    }
    assertThat(cache.size()).isLessThanOrEqualTo((128 << 20) / 4096);
    assertThat(negate.stats().misses()).isBetween(200_001L, 200_002L);
  }

  @Test
  void cacheWithoutBoundKeepsEveryKey() {
    KeyedCache<Integer, Integer> cache = KeyedCache.create(CacheOptions.defaults().withoutBound());
    MemoFunction<Integer, Integer> negate = Memo.keyed(n -> -n, cache);
    assertThat(IntStream.range(0, 200_000).allMatch(n -> negate.apply(n / 2) == -(n / 2))).isTrue();
    assertThat(cache.size()).isEqualTo(100_000);
    assertThat(negate.stats().misses()).isEqualTo(100_000);
  }

  @Test
  void deliveryResumesAfterMemoryHasRunOut() {
    List<Object> hog = new ArrayList<>();
    List<Integer> heard = new ArrayList<>(100);
    Store<Integer> store = Store.of(0);
    store.subscribe(
        n -> n,
        n -> {
          while (n == 1) {
            hog.add(new Object[] {hog.isEmpty() ? null : hog.remove(0), new long[100]});
          }
        });
    store.subscribe(n -> n, heard::add);
    try {
      store.update(n -> 1);
    } catch (OutOfMemoryError expected) {
      // Whether it reaches the writer depends on what else needed memory.
    }
    hog.clear();

    store.update(n -> 2);

    assertThat(heard).containsExactly(0, 1, 2);
  }

  @Test
  void writerThatIsSlowOrDeliversKeepsNoLaterStateAlive() {
    Store<State> store = Store.of(new State(null, List.of(), 0), error -> {});
    store.subscribe(
        s -> s,
        s -> {
          if (s.clock() > 0 && s.clock() < 20_000) {
            store.update(old -> new State(new byte[30_000], List.of(), old.clock() + 1));
          }
        });

    store.update(old -> new State(null, List.of(), 1));

    assertThat(store.get().clock()).isEqualTo(20_000);
  }

  @Test
  void longStringsAsArgumentsGiveWay() {
    CacheOptions expiring = CacheOptions.defaults().withMaxAge(Duration.ofDays(1));
    for (Function<String, Integer> length :
        List.<Function<String, Integer>>of(
            Memo.weak(String::length),
            Memo.keyed(String::length, KeyedCache.<String, Integer>create(expiring)),
            Selectors.memoize(String::length, SelectorOptions.defaults().withSize(1_000)))) {
      for (int n = 400_000; n < 400_600; n++) {
        assertThat(length.apply("x".repeat(n))).isEqualTo(n);
      }
    }
  }
}
