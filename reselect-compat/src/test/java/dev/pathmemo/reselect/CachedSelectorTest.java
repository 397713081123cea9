package dev.pathmemo.reselect;

import static dev.pathmemo.reselect.Reselect.createCachedSelector;
import static dev.pathmemo.reselect.Reselect.createSelector;
import static dev.pathmemo.reselect.Reselect.fifoMapCache;
import static dev.pathmemo.reselect.Reselect.flatMapCache;
import static dev.pathmemo.reselect.Reselect.lruMapCache;
import static dev.pathmemo.reselect.Reselect.lruMemoize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.testing.Heap;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CachedSelectorTest {
  private final Runs runs = new Runs();
  private final Board s = Board.of(1);
  private final OutputBiSelector<Board, Object, Integer> template =
      createSelector((b, key) -> b.clock(), c -> runs.of(10 / c));

  private List<Integer> runsFor(
      CacheObject<OutputBiSelector<Board, Object, Integer>> cache, Object... keys) {
    CachedBiSelector<Board, Object, Integer> cached =
        createCachedSelector(template, (b, key) -> key, cache);
    return runs.after(key -> cached.apply(s, key), keys);
  }

  @Test
  void eachKeyHasItsOwnCaches() {
    assertThat(
            runsFor(
                flatMapCache(),
                "x",
                "x",
                "y",
                "x",
                "y",
                null,
                null,
                1,
                "1",
                List.of(1),
                List.of(1)))
        .containsExactly(1, 1, 2, 2, 2, 3, 3, 4, 5, 6, 6);
    assertThat(template.recomputations()).isZero();
  }

  @Test
  void fifoEvictsAKeyInUse() {
    assertThat(runsFor(fifoMapCache(2), "a", "b", "a", "c", "a")).containsExactly(1, 2, 2, 3, 4);
  }

  @Test
  void lruKeepsAKeyInUse() {
    assertThat(runsFor(lruMapCache(2), "a", "b", "a", "c", "a")).containsExactly(1, 2, 2, 3, 3);
  }

  @Test
  void oneKeyRemembersSeveralStates() {
    CachedSelector<Board, List<Integer>> ids =
        createCachedSelector(
            createSelector(Board::tasks, tasks -> runs.of(Board.ids(tasks))), b -> "key");
    assertThat(runs.after(ids, s, s.add(3), s)).containsExactly(1, 2, 2);
    assertThat(ids.getMatchingSelector(s).lastResult()).containsExactly(1, 2, 3);
    ids.removeMatchingSelector(s);
    assertThat(runs.after(ids, s)).containsExactly(3);
  }

  @Test
  void removingAndClearingLeaveTheCountAlone() {
    CachedBiSelector<Board, Object, Integer> cached =
        createCachedSelector(template, (b, key) -> key);
    assertThat(cached.getMatchingSelector(s, "x")).isNull();
    assertThat(runs.after(key -> cached.apply(s, key), "x", "y")).containsExactly(1, 2);
    assertThat(cached.getMatchingSelector(s, "x")).isSameAs(cached.cache().get("x"));
    assertThat(cached.getMatchingSelector(s, "x").recomputations()).isEqualTo(1);
    cached.removeMatchingSelector(s, "x");
    assertThat(runs.after(key -> cached.apply(s, key), "y", "x")).containsExactly(2, 3);
    cached.clearCache();
    assertThat(runs.after(key -> cached.apply(s, key), "y")).containsExactly(4);
    assertThat(cached.resultFunc().apply(List.of(5))).isEqualTo(2);
    assertThat(cached.recomputations()).isEqualTo(4);
    cached.resetRecomputations();
    assertThat(cached.recomputations()).isZero();
  }

  @Test
  void callThatThrowsIsCountedAndTakesASlot() {
    CachedBiSelector<Board, Object, Integer> cached =
        createCachedSelector(template, (b, key) -> key, lruMapCache(1));
    assertThat(cached.apply(s, "x")).isEqualTo(10);
    assertThatThrownBy(() -> cached.apply(Board.of(0), "y"))
        .isInstanceOf(ArithmeticException.class);
    assertThat(cached.getMatchingSelector(s, "x")).isNull();
    assertThat(cached.recomputations()).isEqualTo(2);
  }

  @Test
  void sharedCacheCannotGiveAnotherFunctionsResult() {
    CacheObject<OutputBiSelector<Board, Object, Integer>> cache = flatMapCache();
    assertThat(runsFor(cache, "x")).containsExactly(1);
    CachedBiSelector<Board, Object, Integer> other =
        createCachedSelector(
            createSelector((b, key) -> b.clock(), c -> -c), (b, key) -> key, cache);
    assertThatThrownBy(() -> other.apply(s, "x")).hasMessageContaining("a cache of its own");
  }

  @Test
  void invalidKeyThrowsBeforeAnythingRuns() {
    class TextKeys<V> implements CacheObject<V> {
      final Map<Object, V> map = new HashMap<>();

      @Override
      public V get(Object key) {
        return map.get(key);
      }

      @Override
      public void set(Object key, V value) {
        map.put(key, value);
      }

      @Override
      public void remove(Object key) {
        map.remove(key);
      }

      @Override
      public void clear() {
        map.clear();
      }

      @Override
      public boolean isValidCacheKey(Object key) {
        return key instanceof String;
      }
    }
    TextKeys<OutputBiSelector<Board, Object, Integer>> cache = new TextKeys<>();
    assertThatThrownBy(() -> runsFor(cache, "x", "x", 7)).hasMessageContaining("refuses the key 7");
    assertThat(cache.map).containsOnlyKeys("x");
    assertThat(runs.count()).isEqualTo(1);
  }

  @Test
  void fifoReusesTheRoomOfARemovedKey() {
    CacheObject<Integer> cache = fifoMapCache(5);
    List.of(1, 2, 3, 4, 5).forEach(n -> cache.set(n, n));
    List.of(7, 3).forEach(cache::remove);
    List.of(6, 7).forEach(n -> cache.set(n, n));
    assertThat(IntStream.range(0, 9).filter(n -> cache.get(n) != null))
        .containsExactly(2, 4, 5, 6, 7);
  }

  @Test
  void lruCountsAFetchButNotALookupOfAnAbsentKey() {
    CacheObject<Integer> cache = lruMapCache(5);
    List.of(0, 1, 2).forEach(n -> cache.set(n, n));
    assertThat(Arrays.asList(cache.get(0), cache.get(8))).containsExactly(0, null);
    List.of(3, 4, 5).forEach(n -> cache.set(n, n));
    assertThat(IntStream.range(0, 9).filter(n -> cache.get(n) != null))
        .containsExactly(0, 2, 3, 4, 5);
  }

  @Test
  void evictedAndClearedKeysReleaseTheirStates() {
    CreateSelectorOptions strong = CreateSelectorOptions.defaults().withArgsMemoize(lruMemoize());
    CachedSelector<Board, List<Integer>> ids =
        createCachedSelector(
            createSelector(Board::tasks, Board::ids, strong), Board::clock, lruMapCache(100));
    List<WeakReference<Board>> states =
        IntStream.range(0, 10_000)
            .mapToObj(Board::of)
            .filter(b -> ids.apply(b).size() == 2)
            .map(WeakReference::new)
            .toList();
    assertThat(Heap.survivors(states)).isEqualTo(100);
    ids.clearCache();
    assertThat(Heap.survivors(states)).isZero();
    assertThat(ids.recomputations()).isEqualTo(10_000);
  }
}
