package dev.pathmemo.reselect;

import static dev.pathmemo.reselect.Reselect.createSelector;
import static dev.pathmemo.reselect.Reselect.createSelectorCreator;
import static dev.pathmemo.reselect.Reselect.fifoMapCache;
import static dev.pathmemo.reselect.Reselect.kasheMemoize;
import static dev.pathmemo.reselect.Reselect.lruMapCache;
import static dev.pathmemo.reselect.Reselect.lruMemoize;
import static dev.pathmemo.reselect.Reselect.trackingMemoize;
import static dev.pathmemo.reselect.Reselect.weakMapMemoize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.memo.Memo;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.testing.Heap;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MemoizersTest {
  private final Runs runs = new Runs();

  static List<Memoizer> builtIn() {
    return List.of(
        lruMemoize().withMaxSize(4),
        weakMapMemoize(),
        trackingMemoize(SelectorOptions.defaults().withSize(4)));
  }

  static List<Memoizer> all() {
    List<Memoizer> all = new ArrayList<>(builtIn());
    all.add(function -> lruMemoize().withMaxSize(4).wrap(function));
    all.add(kasheMemoize());
    return all;
  }

  @Test
  void lruDropsTheLeastRecentlyUsed() {
    Function<String, String> f = lruMemoize().withMaxSize(3).memoize(x -> runs.of(x));
    assertThat(runs.after(f, "a", "a", "b", "c", "d", "a", "c", "e", "d"))
        .containsExactly(1, 1, 2, 3, 4, 5, 5, 6, 7);
  }

  @Test
  void equalityCheckGetsTheOriginalKeyThenTheNewOne() {
    List<List<Object>> checks = new ArrayList<>();
    Function<Object, Object> f =
        lruMemoize()
            .withMaxSize(2)
            .withEqualityCheck((a, b) -> checks.add(List.of(a, b)) && a.getClass() == b.getClass())
            .memoize(x -> runs.of(x));
    assertThat(Stream.of(1, 2, "A").map(f)).containsExactly(1, 1, "A");
    assertThat(checks).containsExactly(List.of(1, 2), List.of(1, "A"));
    assertThat(runs.count()).isEqualTo(2);
  }

  @Test
  void lruResultCheckStoresTheOldResultUnderTheNewKey() {
    MemoizedFunction<String, String> f =
        lruMemoize().withResultEqualityCheck((a, b) -> true).memoize(x -> runs.of(x));
    assertThat(runs.after(f, "x", "y", "y")).containsExactly(1, 2, 2);
    assertThat(f.apply("y")).isEqualTo("x");
    assertThat(f.resultsCount()).isEqualTo(1);
  }

  @Test
  void weakMapResultCheckSeesOnlyThePreviousResultEvenAfterClearing() {
    MemoizedFunction<Integer, List<Integer>> parity =
        weakMapMemoize()
            .withResultEqualityCheck(Objects::equals)
            .memoize(n -> runs.of(List.of(n % 2)));
    List<Integer> even = parity.apply(0);
    List<Integer> odd = parity.apply(1);
    parity.clearCache();
    assertThat(parity.apply(3)).isSameAs(odd);
    assertThat(parity.apply(2)).isEqualTo(even).isNotSameAs(even);
    assertThat(runs.count()).isEqualTo(4);
  }

  @ParameterizedTest
  @MethodSource("all")
  void valuesCountByEqualsAndByPositionAndNumber(Memoizer memoizer) {
    MemoizedFunction<List<?>, String> f = memoizer.memoizeList(list -> runs.of(list.toString()));
    List<Object> first = Arrays.asList(1000L, null, Double.NaN);
    assertThat(
            runs.<List<?>>after(
                f,
                first,
                Arrays.asList(1000L, null, Double.NaN),
                Arrays.asList(null, 1000L, Double.NaN),
                Arrays.asList(1000L, null),
                List.of(),
                first))
        .containsExactly(1, 1, 2, 3, 4, 4);
    assertThat(f.apply(first)).isEqualTo("[1000, null, NaN]");
  }

  @ParameterizedTest
  @MethodSource("all")
  void nullIsCachedUntilTheCacheIsCleared(Memoizer memoizer) {
    MemoizedBiFunction<Board, String, String> f = memoizer.memoize((board, name) -> runs.of(null));
    Board board = Board.of(1);
    assertThat(runs.after(name -> f.apply(board, name), "a", "a")).containsExactly(1, 1);
    assertThat(f.resultsCount()).isEqualTo(1);
    f.clearCache();
    assertThat(f.apply(board, "a")).isNull();
    assertThat(runs.count()).isEqualTo(2);
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void streamIsNotHandedOutTwice(Memoizer memoizer) {
    OutputSelector<Board, Stream<Board.Task>> tasks =
        createSelectorCreator(memoizer).createSelector(Board::tasks, List::stream);
    Board board = Board.of(1);
    assertThat(tasks.apply(board)).hasSize(2);
    assertThat(tasks.apply(board)).hasSize(2);
    assertThat(tasks.recomputations()).isEqualTo(2);
  }

  @ParameterizedTest
  @MethodSource("all")
  void hitInsideATrackedSelectorHidesNoReadAndKeepsNoStandIn(Memoizer memoizer) {
    Function<List<Board.Task>, List<Object>> inner =
        memoizer.memoize(tasks -> runs.of(List.of(tasks, tasks.get(0).done())));
    Selector<Board, Object> outer = Selectors.memoize(b -> inner.apply(b.tasks()).get(1));
    Board board = Board.of(1);
    List<Object> warm = inner.apply(board.tasks());
    assertThat(Stream.of(board, board.tick()).map(outer)).containsExactly(false, false);
    assertThat(runs.count()).isEqualTo(1);
    assertThat(outer.stats().misses()).isEqualTo(1);
    Board toggled = board.toggleFirst();
    assertThat(outer.apply(toggled)).isEqualTo(true);
    assertThat(inner.apply(toggled.tasks()).get(0)).isSameAs(toggled.tasks());
    assertThat(inner.apply(board.tasks())).isSameAs(warm);
  }

  @Test
  void defaultSelectorDoesNotPinStatesThatItsResultsHold() {
    OutputSelector<Board, List<Object>> view = createSelector(b -> b, b -> List.of(b));
    List<WeakReference<Board>> states = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      Board board = Board.of(i);
      states.add(new WeakReference<>(board));
      assertThat(view.apply(board)).containsExactly(board);
    }
    assertThat(Heap.survivors(states)).isLessThan(5);
    assertThat(view.recomputations()).isEqualTo(1000);
  }

  @Test
  void defaultSelectorKeepsABoundedNumberOfResultsBehindOneState() {
    OutputBiSelector<Board, Integer, List<Integer>> page =
        createSelector((b, n) -> b.tasks(), (b, n) -> n, (tasks, n) -> List.of(n));
    Board board = Board.of(1);
    List<WeakReference<Object>> results =
        IntStream.range(0, 5000)
            .mapToObj(n -> new WeakReference<Object>(page.apply(board, n)))
            .toList();
    assertThat(Heap.survivors(results)).isEqualTo(1024);
    assertThat(page.apply(board, 4999)).isSameAs(results.get(4999).get());
  }

  @Test
  void kasheSelectorHasSeparateCachesInAnIsolation() {
    OutputSelector<Board, List<Integer>> ids =
        createSelector(
            Board::tasks,
            Board::ids,
            CreateSelectorOptions.defaults()
                .withMemoize(kasheMemoize())
                .withArgsMemoize(kasheMemoize()));
    Board board = Board.of(1);
    List<Integer> shared = ids.apply(board);
    List<List<Integer>> isolated =
        Memo.isolated(() -> List.of(ids.apply(board), ids.apply(board.tick())));
    assertThat(isolated.get(0)).isEqualTo(shared).isNotSameAs(shared).isSameAs(isolated.get(1));
    assertThat(ids.apply(board.tick())).isSameAs(shared);
    assertThat(ids.recomputations()).isEqualTo(2);
    Memo.reset();
    assertThat(ids.apply(board)).isEqualTo(shared);
    assertThat(ids.recomputations()).isEqualTo(3);
  }

  @Test
  void sizesBelowOneAreRefused() {
    assertThatThrownBy(() -> lruMemoize().withMaxSize(0)).hasMessageContaining("maxSize is 0");
    assertThatThrownBy(() -> weakMapMemoize().withLimit(-1)).hasMessageContaining("limit is -1");
    assertThatThrownBy(() -> fifoMapCache(0)).hasMessageContaining("cacheSize is 0");
    assertThatThrownBy(() -> lruMapCache(-1)).hasMessageContaining("cacheSize is -1");
  }
}
