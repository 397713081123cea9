package dev.pathmemo.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class SharingTest extends DiskTest {
  private final List<CompletableFuture<String>> pending = new ArrayList<>();

  private DiskFunction<String, CompletableFuture<String>> fetch() {
    return cache()
        .memoizeAsync(
            "fetch",
            String.class,
            url -> {
              pending.add(new CompletableFuture<>());
              return pending.get(pending.size() - 1);
            });
  }

  /** Returns once the task's thread waits, or has ended. */
  private static <T> FutureTask<T> startAndLetBlock(Supplier<T> task) {
    FutureTask<T> result = new FutureTask<>(task::get);
    Thread thread = new Thread(result);
    thread.setDaemon(true);
    thread.start();
    while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
      Thread.onSpinWait();
    }
    return result;
  }

  @Test
  void threadsShareOneRunAcrossCaches() throws Exception {
    CompletableFuture<String> gate = new CompletableFuture<>();
    Supplier<String> call =
        () -> cache().memoize("slow", String.class, x -> ran(gate).join()).apply(1);
    List<FutureTask<String>> callers =
        List.of(startAndLetBlock(call), startAndLetBlock(call), startAndLetBlock(call));
    gate.complete("done");
    for (FutureTask<String> caller : callers) {
      assertThat(caller.get()).isEqualTo("done");
    }
    assertThat(runs).hasValue(1);
  }

  @Test
  void waiterRunsTheFunctionItselfWhenTheRunFails() throws Exception {
    CompletableFuture<String> gate = new CompletableFuture<>();
    DiskFunction<Integer, String> flaky =
        cache()
            .memoize(
                "flaky", String.class, x -> runs.incrementAndGet() == 1 ? gate.join() : "second");
    FutureTask<String> first = startAndLetBlock(() -> flaky.apply(1));
    FutureTask<String> second = startAndLetBlock(() -> flaky.apply(1));
    gate.completeExceptionally(new IOException("down"));
    assertThatThrownBy(first::get).hasRootCauseMessage("down");
    assertThat(second.get()).isEqualTo("second");
  }

  @Test
  void threadsThatNeedEachOthersRunBothFinish() throws Exception {
    CompletableFuture<Void> gate = new CompletableFuture<>();
    DiskFunction<String, String> plain = cache().memoize("crossed", String.class, key -> key);
    DiskFunction<String, String> crossed =
        cache()
            .memoize(
                "crossed",
                String.class,
                key -> {
                  gate.join();
                  return plain.apply(key.equals("a") ? "b" : "a").isEmpty() ? "" : key;
                });
    FutureTask<String> a = startAndLetBlock(() -> crossed.apply("a"));
    FutureTask<String> b = startAndLetBlock(() -> crossed.apply("b"));
    gate.complete(null);
    assertThat(a.get() + b.get()).isEqualTo("ab");
  }

  @Test
  void cancellingOneCallerLeavesTheSharedFutureAlone() {
    CompletableFuture<String> first = fetch().apply("a");
    CompletableFuture<String> second = fetch().apply("a");
    first.cancel(true);
    pending.get(0).complete("page");
    assertThat(second).isCompletedWithValue("page");
    assertThat(fetch().apply("a")).isCompletedWithValue("page");
    assertThat(pending).hasSize(1);
  }

  @Test
  void retryFromAFailureCallbackRunsAgain() throws IOException {
    CompletableFuture<String> retried =
        fetch().apply("a").exceptionallyCompose(e -> fetch().apply("a"));
    pending.get(0).completeExceptionally(new IOException("down"));
    assertThat(fetch().entry("a").path()).doesNotExist();
    pending.get(1).complete(null);
    assertThat(retried).isCompletedWithValue(null);
    assertThat(fetch().call("a").hit()).isTrue();
    assertThat(files()).hasSize(1);
  }

  @Test
  void throwOfAnAsyncFunctionFailsItsFuture() {
    DiskBiFunction<Integer, Integer, CompletableFuture<Integer>> divide =
        cache()
            .memoizeAsyncWithArgs(
                "divide", Integer.class, (a, b) -> CompletableFuture.completedStage(ran(a) / b));
    assertThatThrownBy(divide.apply(1, 0)::join).hasCauseInstanceOf(ArithmeticException.class);
    assertThat(divide.apply(1, 0)).isCompletedExceptionally();
    assertThat(divide.apply(6, 2)).isCompletedWithValue(3);
    assertThat(divide.apply(6, 2)).isCompletedWithValue(3);
    assertThat(runs).hasValue(3);
  }

  @Test
  void invalidationThroughAnotherPathToTheDirectoryWinsToo() {
    CompletableFuture<String> before = fetch().apply("a");
    DiskCache.at(directory.resolve(".")).invalidateId("default");
    CompletableFuture<String> after = fetch().apply("a");
    assertThat(pending).hasSize(2);
    pending.get(1).complete("new");
    pending.get(0).complete("old");
    assertThat(List.of(before.join(), after.join(), fetch().apply("a").join()))
        .containsExactly("old", "new", "new");
  }

  @Test
  void runThatBeganBeforeAnInvalidationIsNeitherJoinedNorStored() {
    CompletableFuture<String> before = fetch().apply("a");
    cache().invalidateAll();
    CompletableFuture<String> after = fetch().apply("a");
    pending.get(1).complete("new");
    pending.get(0).complete("old");
    assertThat(before).isCompletedWithValue("old");
    assertThat(after).isCompletedWithValue("new");
    assertThat(fetch().apply("a")).isCompletedWithValue("new");
  }
}
