package dev.pathmemo.memo;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.Test;

class AsyncTest {
  /** Holds back each write until {@code gate} completes. */
  private static final class SlowStore implements AsyncStore<String, String> {
    final Map<String, String> values = new HashMap<>();
    final CompletableFuture<Void> gate = new CompletableFuture<>();

    @Override
    public CompletionStage<Optional<Stored<String>>> get(String key) {
      return completedFuture(Optional.ofNullable(values.get(key)).map(Stored::new));
    }

    @Override
    public CompletionStage<Void> put(String key, String value) {
      return gate.thenRun(() -> values.put(key, value));
    }

    @Override
    public CompletionStage<Void> clear() {
      values.clear();
      return completedFuture(null);
    }
  }

  private final Runs runs = new Runs();
  private final SlowStore store = new SlowStore();
  private final List<CompletableFuture<String>> work = new ArrayList<>();

  private CompletableFuture<String> start(String key) {
    work.add(new CompletableFuture<>());
    return work.get(work.size() - 1);
  }

  private CompletableFuture<String> numbered(String key) {
    return completedFuture(runs.of(key) + runs.count());
  }

  @Test
  void everyArgumentCountsAndNullIsKept() {
    MemoBiFunction<String, String, CompletableFuture<String>> second =
        Memo.asyncWithArgs((a, b) -> completedFuture(runs.of(b)));
    assertThat(
            runs.afterEach(
                b -> assertThat(second.apply("foo", b)).isCompletedWithValue(b),
                "bar",
                null,
                null,
                "bar"))
        .containsExactly(1, 2, 2, 2);
  }

  @Test
  void oneCallerCancellingLeavesTheOthers() {
    MemoFunction<String, CompletableFuture<String>> load = Memo.async(this::start);
    CompletableFuture<String> first = load.apply("k");
    CompletableFuture<String> second = load.apply("k");
    first.cancel(true);
    work.get(0).complete("v");
    assertThat(second).isCompletedWithValue("v");
    assertThat(load.stats()).isEqualTo(new MemoStats(1, 1));
  }

  @Test
  void aRetryFromTheFailureCallbackRunsAgainAndIsKept() {
    MemoFunction<String, CompletableFuture<String>> load = Memo.async(this::start);
    IOException failure = new IOException();
    CompletableFuture<String> retried =
        load.apply("k")
            .exceptionallyCompose(
                e -> {
                  assertThat(e).isSameAs(failure);
                  return load.apply("k");
                });
    work.get(0).completeExceptionally(failure);
    CompletableFuture<String> joined = load.apply("k");
    work.get(1).complete("v");
    assertThat(List.of(retried, joined, load.apply("k")))
        .allSatisfy(f -> assertThat(f).isCompletedWithValue("v"));
    assertThat(work).hasSize(2);
  }

  @Test
  void aThrowOrANullFutureFailsTheCallAndIsNotKept() {
    MemoFunction<String, CompletableFuture<Integer>> parse =
        Memo.async(
            s -> runs.of(s).isEmpty() ? null : completedFuture(Integer.parseInt(s)),
            AsyncOptions.defaults().withoutStore());
    assertThat(
            runs.afterEach(
                s -> assertThat(parse.apply(s)).isCompletedExceptionally(), "x", "x", "", ""))
        .containsExactly(1, 2, 3, 4);
  }

  @Test
  void withoutAStoreOnlyFlightsAreShared() {
    MemoFunction<String, CompletableFuture<String>> load =
        Memo.async(this::start, AsyncOptions.defaults().withoutStore());
    var together = List.of(load.apply("k"), load.apply("k"));
    work.get(0).complete("v");
    assertThat(together).allSatisfy(f -> assertThat(f).isCompletedWithValue("v"));
    assertThat(load.apply("k")).isNotDone();
    assertThat(work).hasSize(2);
  }

  @Test
  void aFlightLastsUntilItsWriteEnds() {
    MemoFunction<String, CompletableFuture<String>> load =
        Memo.async(this::numbered, AsyncOptions.defaults().withStore(store));
    var calls = List.of(load.apply("k"), load.apply("k"), load.apply("k"));
    assertThat(calls).noneMatch(CompletableFuture::isDone);
    store.gate.complete(null);
    assertThat(calls).allSatisfy(f -> assertThat(f).isCompletedWithValue("k1"));
    assertThat(load.apply("k")).isCompletedWithValue("k1");
    store.values.clear();
    assertThat(load.apply("k")).isCompletedWithValue("k2");
  }

  @Test
  void aWriteInProgressDoesNotOutlastClear() {
    MemoFunction<String, CompletableFuture<String>> load =
        Memo.async(this::numbered, AsyncOptions.defaults().withStore(store));
    CompletableFuture<String> before = load.apply("old");
    load.clear();
    CompletableFuture<String> after = load.apply("new");
    store.gate.complete(null);
    assertThat(before).isCompletedWithValue("old1");
    assertThat(after).isCompletedWithValue("new2");
    assertThat(store.values).containsOnlyKeys("new");
  }

  @Test
  void aFailedWriteFailsTheCall() {
    MemoFunction<String, CompletableFuture<String>> load =
        Memo.async(this::numbered, AsyncOptions.defaults().withStore(store));
    store.gate.completeExceptionally(new IOException("full"));
    assertThat(
            runs.afterEach(
                k -> assertThatThrownBy(load.apply(k)::join).hasRootCauseMessage("full"), "k", "k"))
        .containsExactly(1, 2);
  }

  @Test
  void evictingAKeyOverrulesItsFlight() {
    KeyedCache<String, String> cache = KeyedCache.create();
    MemoFunction<String, CompletableFuture<String>> load =
        Memo.async(this::start, AsyncOptions.defaults().withCache(cache));
    CompletableFuture<String> before = load.apply("k");
    cache.remove("k");
    CompletableFuture<String> after = load.apply("k");
    work.get(0).complete("old");
    work.get(1).complete("new");
    assertThat(List.of(before.join(), after.join(), cache.get("k")))
        .containsExactly("old", "new", "new");
  }

  @Test
  void shouldCacheDecidesWhatIsKept() {
    MemoFunction<String, CompletableFuture<Integer>> length =
        Memo.async(
            s -> completedFuture(runs.of(s.length())),
            AsyncOptions.defaults().withShouldCache((String key, Integer value) -> value > 0));
    assertThat(
            runs.afterEach(
                s -> assertThat(length.apply(s)).isCompletedWithValue(s.length()),
                "",
                "",
                "a",
                "a"))
        .containsExactly(1, 2, 3, 3);
  }

  @Test
  void aStackOverflowLeavesNoKeyInFlight() {
    List<MemoFunction<Integer, CompletableFuture<Integer>>> depth = new ArrayList<>();
    depth.add(
        Memo.async(
            n ->
                n == 0
                    ? completedFuture(0)
                    : depth.get(0).apply(n - 1).thenApply(below -> below + 1)));
    // Both outcomes once beforehand, so that no class is first loaded at the end of the stack.
    assertThat(depth.get(0).apply(1)).isCompletedWithValue(1);
    assertThat(depth.get(0).apply(null)).isCompletedExceptionally();
    // At the end of the stack, CompletableFuture itself may fail to pass a failure on.
    assertThat(depth.get(0).apply(10_000).exceptionally(overflow -> -1).getNow(-1)).isEqualTo(-1);
    for (int n = 0; n <= 10_000; n++) {
      assertThat(depth.get(0).apply(n).getNow(-1)).isEqualTo(n);
    }
  }

  @Test
  void adaptsACallback() {
    MemoFunction<String, CompletableFuture<String>> load =
        Memo.async(
            Memo.fromCallback(
                (key, done) ->
                    done.accept(runs.of(key), key.isEmpty() ? new IOException() : null)));
    assertThat(runs.afterEach(k -> assertThat(load.apply(k)).isCompletedWithValue(k), "k", "k"))
        .containsExactly(1, 1);
    assertThat(runs.afterEach(k -> assertThat(load.apply(k)).isCompletedExceptionally(), "", ""))
        .containsExactly(2, 3);
  }
}
