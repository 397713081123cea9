package dev.pathmemo.reselect;

import static dev.pathmemo.reselect.Reselect.createSelector;
import static dev.pathmemo.reselect.Reselect.createSelectorCreator;
import static dev.pathmemo.reselect.Reselect.createSelectorWithParameter;
import static dev.pathmemo.reselect.Reselect.lruMemoize;
import static dev.pathmemo.reselect.Reselect.trackingMemoize;
import static dev.pathmemo.reselect.Reselect.weakMapMemoize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CreateSelectorTest {
  private static final CreateSelectorOptions DEFAULTS = CreateSelectorOptions.defaults();
  private static final CreateSelectorOptions LRU = DEFAULTS.withMemoize(lruMemoize());
  private final Runs runs = new Runs();
  private final Board s = Board.of(1);
  private final Board t = Board.of(2);

  private OutputSelector<Board, String> clock(CreateSelectorOptions options) {
    return createSelector(Board::clock, clock -> runs.of("at " + clock), options);
  }

  private OutputBiSelector<Board, Integer, Board.Task> task(CreateSelectorOptions options) {
    return createSelector(
        (b, id) -> b.tasks(), (b, id) -> id, (tasks, id) -> runs.of(tasks.get(id - 1)), options);
  }

  @Test
  void combinerRunsWhenAnInputChanges() {
    OutputSelector<Board, String> clock = clock(DEFAULTS);
    assertThat(runs.after(clock, s, s, Board.of(1), t)).containsExactly(1, 1, 1, 2);
    assertThat(clock.apply(t)).isEqualTo("at 2");
    assertThat(clock.recomputations()).isEqualTo(2);
    assertThat(clock.dependencyRecomputations()).isEqualTo(3);
  }

  @Test
  void eachParameterKeepsItsResult() {
    OutputBiSelector<Board, Integer, Board.Task> task = task(DEFAULTS);
    assertThat(runs.after(id -> task.apply(s, id), 1, 1, 2, 1, 2)).containsExactly(1, 1, 2, 2, 2);
    assertThat(task.dependencyRecomputations()).isEqualTo(2);
    assertThat(task.apply(s, 2)).isSameAs(s.tasks().get(1));
  }

  @Test
  void outerCacheAnswersWhatAnInnerLruHasDropped() {
    OutputBiSelector<Board, Integer, Board.Task> task = task(DEFAULTS.withMemoize(lruMemoize()));
    assertThat(runs.after(id -> task.apply(s, id), 1, 2, 1)).containsExactly(1, 2, 2);
  }

  @Test
  void twoLruCachesKeepOneCall() {
    OutputBiSelector<Board, Integer, Board.Task> task =
        task(DEFAULTS.withMemoize(lruMemoize()).withArgsMemoize(lruMemoize()));
    assertThat(runs.after(id -> task.apply(s, id), 1, 2, 1)).containsExactly(1, 2, 3);
  }

  @Test
  void throwIsCountedAndNeitherStoresNorEvicts() {
    OutputSelector<Board, Integer> share =
        createSelector(
            Board::clock,
            c -> 8 / (2 - c),
            DEFAULTS.withMemoize(lruMemoize()).withArgsMemoize(lruMemoize()));
    assertThat(share.apply(s)).isEqualTo(8);
    assertThatThrownBy(() -> share.apply(t)).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> share.apply(t)).isInstanceOf(ArithmeticException.class);
    assertThat(share.lastResult()).isEqualTo(8);
    assertThat(share.apply(s)).isEqualTo(8);
    assertThat(share.recomputations()).isEqualTo(3);
    assertThat(share.resultsCount()).isEqualTo(1);
  }

  @Test
  void outerHitLeavesLastResultAlone() {
    OutputSelector<Board, String> clock = clock(DEFAULTS);
    assertThat(clock.lastResult()).isNull();
    assertThat(runs.after(clock, s, t, s)).containsExactly(1, 2, 2);
    assertThat(clock.lastResult()).isEqualTo("at 2");
  }

  @Test
  void forcingARerunTakesClearingBothCaches() {
    OutputSelector<Board, String> clock = clock(DEFAULTS);
    assertThat(runs.after(clock, s)).containsExactly(1);
    clock.clearCache();
    assertThat(clock.resultsCount()).isZero();
    assertThat(clock.lastResult()).isEqualTo("at 1");
    assertThat(runs.after(clock, s)).containsExactly(1);
    clock.memoizedResultFunc().clearCache();
    assertThat(runs.after(clock, s)).containsExactly(1);
    clock.clearCache();
    assertThat(runs.after(clock, s)).containsExactly(2);
    assertThat(clock.dependencyRecomputations()).isEqualTo(3);
  }

  @Test
  void resettingCountersKeepsTheCaches() {
    OutputSelector<Board, String> clock = clock(DEFAULTS);
    String first = clock.apply(s);
    clock.resetRecomputations();
    clock.resetDependencyRecomputations();
    clock.resetResultsCount();
    assertThat(clock.apply(s)).isSameAs(first);
    assertThat(
            List.of(clock.recomputations(), clock.dependencyRecomputations(), clock.resultsCount()))
        .containsOnly(0L);
  }

  @Test
  void onlyTheMemoizedCombinerIsCachedAndCounted() {
    OutputSelector<Board, String> clock = clock(DEFAULTS);
    assertThat(clock.resultFunc().apply(List.of(1))).isEqualTo("at 1");
    assertThat(clock.recomputations()).isZero();
    assertThat(clock.memoizedResultFunc().apply(List.of(1))).isSameAs(clock.apply(s));
    assertThat(clock.recomputations()).isEqualTo(1);
    assertThat(clock.dependencies().get(0).apply(t)).isEqualTo(2);
    assertThatThrownBy(() -> clock.resultFunc().apply(List.of(1, 2)))
        .hasMessageContaining("makes 1, but got 2");
  }

  @Test
  void innerResultCheckKeepsOneInstanceForEqualResults() {
    Memoizer memoizer = weakMapMemoize().withResultEqualityCheck((a, b) -> runs.of(a.equals(b)));
    OutputSelector<Board, List<Integer>> ids =
        createSelector(Board::tasks, Board::ids, DEFAULTS.withMemoize(memoizer));
    List<Integer> first = ids.apply(s);
    assertThat(ids.apply(t)).isSameAs(first);
    assertThat(ids.apply(t.toggleFirst())).isSameAs(first);
    assertThat(List.of(ids.recomputations(), ids.dependencyRecomputations(), ids.resultsCount()))
        .containsOnly(3L);
    assertThat(ids.memoizedResultFunc().resultsCount()).isEqualTo(1);
    assertThat(runs.count()).isEqualTo(2);
  }

  @Test
  void trackingIgnoresEditsOfWhatTheCombinerDidNotRead() {
    OutputSelector<Board, List<Integer>> ids =
        createSelector(Board::tasks, Board::ids, DEFAULTS.withMemoize(trackingMemoize()));
    Board board = s;
    List<Integer> first = ids.apply(board);
    for (int i = 0; i < 12; i++) {
      board = board.toggleFirst();
      assertThat(ids.apply(board)).isSameAs(first);
    }
    assertThat(List.of(ids.recomputations(), ids.dependencyRecomputations()))
        .containsExactly(1L, 13L);
    assertThat(ids.apply(board.add(3))).containsExactly(1, 2, 3);
    assertThat(List.of(ids.recomputations(), ids.dependencyRecomputations()))
        .containsExactly(2L, 14L);
  }

  @Test
  void trackedCombinerReturnsOriginalsAndNoticesTheirChange() {
    OutputSelector<Board, List<Object>> both =
        createSelector(
            Board::tasks,
            Board::clock,
            (tasks, c) -> List.of(tasks, c),
            DEFAULTS.withMemoize(trackingMemoize()).withArgsMemoize(trackingMemoize()));
    for (Board board : List.of(s, s.toggleFirst())) {
      assertThat(both.apply(board).get(0)).isSameAs(board.tasks());
      assertThat(both.lastResult().get(0)).isSameAs(board.tasks());
    }
    assertThat(both.recomputations()).isEqualTo(2);
  }

  @Test
  void trackingTakesAnyNumberOfInputs() {
    for (int count : List.of(0, 8, 9, 30)) {
      List<Function<Board, List<Board.Task>>> inputs = Collections.nCopies(count, Board::tasks);
      OutputSelector<Board, Integer> total =
          createSelector(
              inputs,
              lists -> lists.stream().mapToInt(List::size).sum(),
              DEFAULTS.withMemoize(trackingMemoize()));
      assertThat(Stream.of(s, s.toggleFirst(), s.add(3)).map(total))
          .containsExactly(2 * count, 2 * count, 3 * count);
      assertThat(total.recomputations()).isEqualTo(count == 0 ? 1 : 2);
    }
  }

  @Test
  void creatorGivesDefaultsThatASelectorOverridesOneByOne() {
    Memoizer none = function -> function;
    SelectorCreator creator =
        createSelectorCreator(DEFAULTS.withMemoize(none).withArgsMemoize(none));
    OutputSelector<Board, Integer> uncached = creator.createSelector(Board::clock, runs::of);
    assertThat(runs.after(uncached, s, s)).containsExactly(1, 2);

    OutputSelector<Board, String> overridden = clock(creator.options().withMemoize(lruMemoize()));
    assertThat(runs.after(overridden, s, s)).containsExactly(3, 3);
    assertThat(overridden.argsMemoize()).isSameAs(none);
    assertThat(clock(createSelectorCreator(none).options()).argsMemoize())
        .isSameAs(weakMapMemoize());
  }

  @Test
  void selectorsServeAsInputs() {
    OutputSelector<Board, List<Integer>> ids = createSelector(Board::tasks, Board::ids);
    OutputSelector<Board, String> text =
        createSelector(ids, Board::clock, (all, c) -> all + "@" + c);
    assertThat(Stream.of(s, s.tick()).map(text)).containsExactly("[1, 2]@1", "[1, 2]@2");
    assertThat(ids.recomputations()).isEqualTo(1);
  }

  @Test
  void everyArityPassesItsInputsInOrder() {
    Function<String, String> a = x -> "a",
        b = x -> "b",
        c = x -> "c",
        d = x -> "d",
        e = x -> "e",
        f = x -> x;
    List<OutputSelector<String, String>> selectors =
        List.of(
            createSelector(a, (u) -> u),
            createSelector(a, (u) -> u, LRU),
            createSelector(a, b, (u, v) -> u + v),
            createSelector(a, b, (u, v) -> u + v, LRU),
            createSelector(a, b, c, (u, v, w) -> u + v + w),
            createSelector(a, b, c, (u, v, w) -> u + v + w, LRU),
            createSelector(a, b, c, d, (u, v, w, x) -> u + v + w + x),
            createSelector(a, b, c, d, (u, v, w, x) -> u + v + w + x, LRU),
            createSelector(a, b, c, d, e, (u, v, w, x, y) -> u + v + w + x + y),
            createSelector(a, b, c, d, e, (u, v, w, x, y) -> u + v + w + x + y, LRU),
            createSelector(a, b, c, d, e, f, (u, v, w, x, y, z) -> u + v + w + x + y + z),
            createSelector(a, b, c, d, e, f, (u, v, w, x, y, z) -> u + v + w + x + y + z, LRU),
            createSelector(List.of(a, b, c, d, e, f), all -> String.join("", all)),
            createSelector(List.of(a, b, c, d, e, f), all -> String.join("", all), LRU));
    assertArities(selectors, selector -> selector.apply("f"));
  }

  @Test
  void everyArityWithAParameterPassesItsInputsInOrder() {
    BiFunction<String, String, String> a = (x, p) -> p,
        b = (x, p) -> "b",
        c = (x, p) -> "c",
        d = (x, p) -> "d",
        e = (x, p) -> "e",
        f = (x, p) -> x;
    List<OutputBiSelector<String, String, String>> selectors =
        List.of(
            createSelector(a, (u) -> u),
            createSelector(a, (u) -> u, LRU),
            createSelector(a, b, (u, v) -> u + v),
            createSelector(a, b, (u, v) -> u + v, LRU),
            createSelector(a, b, c, (u, v, w) -> u + v + w),
            createSelector(a, b, c, (u, v, w) -> u + v + w, LRU),
            createSelector(a, b, c, d, (u, v, w, x) -> u + v + w + x),
            createSelector(a, b, c, d, (u, v, w, x) -> u + v + w + x, LRU),
            createSelector(a, b, c, d, e, (u, v, w, x, y) -> u + v + w + x + y),
            createSelector(a, b, c, d, e, (u, v, w, x, y) -> u + v + w + x + y, LRU),
            createSelector(a, b, c, d, e, f, (u, v, w, x, y, z) -> u + v + w + x + y + z),
            createSelector(a, b, c, d, e, f, (u, v, w, x, y, z) -> u + v + w + x + y + z, LRU),
            createSelectorWithParameter(List.of(a, b, c, d, e, f), all -> String.join("", all)),
            createSelectorWithParameter(
                List.of(a, b, c, d, e, f), all -> String.join("", all), LRU));
    assertArities(selectors, selector -> selector.apply("f", "a"));
  }

  /** Takes two selectors for each arity, the second with options, then two made from lists. */
  private static <T extends OutputSelectorFields<String>> void assertArities(
      List<T> selectors, Function<T, String> call) {
    for (int i = 0; i < selectors.size(); i++) {
      T selector = selectors.get(i);
      assertThat(call.apply(selector))
          .isEqualTo("abcdef".substring(0, Math.min(6, i / 2 + 1)))
          .isSameAs(call.apply(selector));
      assertThat(selector.recomputations()).isEqualTo(1);
      assertThat(selector.memoize()).isSameAs(i % 2 == 0 ? weakMapMemoize() : lruMemoize());
    }
  }

  @Test
  void nullInputIsNamedByPosition() {
    Function<Board, Integer> undeclared = null;
    assertThatThrownBy(() -> createSelector(Board::clock, undeclared, Integer::sum))
        .hasMessageContaining("Input selector 2 is null");
  }
}
