package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.memo.Memo;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdk.jfr.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What shows only after many calls, deep calls or a failure. */
class LongLivedTest {
  record Search(String query, List<Integer> ids, int clock) {}

  record Page(CompletableFuture<String> hits) {}

  record Link(int value, Link next) {}

  record Ledger(List<Integer> amounts) {}

  private final AtomicInteger attempts = new AtomicInteger();
  private Selector<Link, Integer> sum;
  private BiSelector<Ledger, Integer, Integer> balance;
  private Selector<Search, Integer> pong;

  private CompletableFuture<String> failingOnce(String query) {
    return attempts.getAndIncrement() == 0
        ? CompletableFuture.failedFuture(new IOException())
        : CompletableFuture.completedFuture(query);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void failedFutureIsNotKept(int size) {
    Selector<Search, CompletableFuture<String>> f =
        Selectors.memoize(s -> failingOnce(s.query()), SelectorOptions.defaults().withSize(size));
    Search state = new Search("a", List.of(), 0);
    assertThat(f.apply(state)).isCompletedExceptionally();
    assertThat(f.apply(state)).isCompletedWithValue("a");
    assertThat(f.explain().toString()).contains("failed future");
    assertThat(f.apply(new Search("a", List.of(), 1))).isCompletedWithValue("a");
    assertThat(attempts).hasValue(2);
  }

  @Test
  void futureThatFailsLaterIsDroppedInsideOtherResultsToo() {
    Selector<Search, Page> inner = Selectors.memoize(s -> new Page(new CompletableFuture<>()));
    Selector<Search, List<Page>> outer = Selectors.memoize(s -> List.of(inner.apply(s)));
    Search state = new Search("a", List.of(), 0);
    List<Page> first = outer.apply(state);
    assertThat(outer.apply(state)).isSameAs(first);
    first.get(0).hits().cancel(false);
    assertThat(outer.apply(state).get(0).hits()).isNotDone();
    assertThat(List.of(inner.stats().runs(), outer.stats().runs())).containsExactly(2L, 2L);
  }

  @Test
  void failedRowIsComputedAgain() {
    Selector<List<String>, List<CompletableFuture<String>>> f =
        Selectors.mapEach(all -> all, this::failingOnce);
    List<String> state = List.of("a");
    assertThat(f.apply(state).get(0)).isCompletedExceptionally();
    assertThat(f.apply(state).get(0)).isCompletedWithValue("a");
    assertThat(f.apply(state).get(0)).isCompletedWithValue("a");
    assertThat(attempts).hasValue(2);
  }

  @Test
  void completedFutureIsSearchedLikeAnyResult() {
    Selector<Search, CompletableFuture<String>> query =
        Selectors.memoize(s -> CompletableFuture.completedFuture(s.query()));
    Selector<Search, CompletableFuture<List<Integer>>> ids =
        Selectors.memoize(s -> CompletableFuture.completedFuture(s.ids()));
    List<Integer> list = List.of(1);
    for (int clock = 0; clock < 10; clock++) {
      assertThat(query.apply(new Search("a", list, clock))).isCompletedWithValue("a");
      assertThat(ids.apply(new Search("a", list, clock)).join()).isSameAs(list);
    }
    assertThat(List.of(query.stats().runs(), ids.stats().runs())).containsExactly(1L, 1L);
  }

  @Test
  void selectorRecursesAThousandDeepOnTheDefaultStack() throws Exception {
    sum =
        Selectors.memoize(
            link -> link.value() + (link.next() == null ? 0 : sum.apply(link.next())));
    Link chain =
        Stream.iterate(new Link(1, null), next -> new Link(1, next))
            .skip(999)
            .findFirst()
            .orElseThrow();
    FutureTask<List<Integer>> sums =
        new FutureTask<>(() -> List.of(sum.apply(chain), sum.apply(new Link(5, chain))));
    new Thread(sums).start();
    assertThat(sums.get()).containsExactly(1000, 1005);
    assertThat(sum.stats().runs()).isEqualTo(1001);
  }

  @Test
  void selectorWithAnArgumentAndAnEqualityRecursesAsDeepWhileItIsRecorded() throws Exception {
    balance =
        Selectors.memoizeWithArgs(
            (ledger, i) -> i < 0 ? 0 : ledger.amounts().get(i) + balance.apply(ledger, i - 1),
            SelectorOptions.defaults().withResultEquality(Objects::equals));
    FutureTask<Integer> total =
        new FutureTask<>(() -> balance.apply(new Ledger(Collections.nCopies(1000, 2)), 999));
    try (Recording recording = new Recording()) {
      recording.disable("dev.pathmemo.Rerun");
      recording.start();
      new Thread(total).start();
      assertThat(total.get()).isEqualTo(2000);
    }
    assertThat(balance.stats().runs()).isEqualTo(1001);
  }

  @Test
  void cycleOfSelectorsIsNamed() {
    Selector<Search, Integer> ping =
        Selectors.memoize(
            s -> s.clock() == 0 ? pong.apply(s) : 1, SelectorOptions.defaults().withName("ping"));
    pong = Selectors.memoize(s -> ping.apply(s) + 1, SelectorOptions.defaults().withName("pong"));
    assertThatThrownBy(() -> ping.apply(new Search("", List.of(), 0)))
        .isInstanceOf(StackOverflowError.class)
        .hasMessageContaining("ping -> pong -> ping");
    assertThat(pong.apply(new Search("", List.of(), 1))).isEqualTo(2);
  }

  @Test
  void deadResultsGoWhileCallsOnlyHit() {
    Selector<Search, int[]> selector = Selectors.memoize(s -> new int[] {s.clock()});
    Function<Search, String> weak = Memo.weak(s -> "clock " + s.clock());
    List<Search> states =
        new ArrayList<>(
            IntStream.range(0, 100).mapToObj(i -> new Search("", List.of(), i)).toList());
    List<WeakReference<Object>> results = new ArrayList<>();
    states.forEach(
        s ->
            results.addAll(
                List.of(
                    new WeakReference<>(selector.apply(s)), new WeakReference<>(weak.apply(s)))));
    Search last = states.get(99);
    states.clear();
    System.gc();
    assertThat(selector.apply(last)).containsExactly(99);
    assertThat(weak.apply(last)).isEqualTo("clock 99");
    System.gc();
    assertThat(results).filteredOn(result -> !result.refersTo(null)).hasSize(2);
    assertThat(selector.stats().runs()).isEqualTo(100);
    assertThat(weak.apply(last)).isSameAs(results.get(199).get());
  }
}
