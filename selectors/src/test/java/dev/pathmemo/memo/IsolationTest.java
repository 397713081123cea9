package dev.pathmemo.memo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.testing.Heap;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class IsolationTest {
  private record State(String name, int clock) {}

  private final Runs runs = new Runs();
  private final Object box = new Object();
  private final IsolationOptions pointed = IsolationOptions.defaults().withPointer(box);
  private final MemoFunction<Object, Object> inner = Memo.weak(x -> runs.of(new Object()));

  private Object call() {
    return inner.apply(runs);
  }

  @Test
  void anIsolationStartsEmptyUnlessItsPointerIsKnown() {
    assertThat(
            runs.after(
                this::call,
                () -> Memo.isolated(this::call),
                () -> Memo.isolated(this::call),
                () -> Memo.isolated(this::call, pointed),
                () -> Memo.isolated(this::call, pointed),
                this::call))
        .containsExactly(1, 2, 3, 4, 4, 4);
  }

  @Test
  void aFunctionObeysOnlyItsOwnScope() {
    IsolationOptions session = IsolationOptions.defaults().withScope("session");
    MemoFunction<Object, Integer> scoped =
        Memo.weak(x -> runs.of(1), WeakOptions.defaults().withScope("session"));
    Supplier<Integer> scopedCall = () -> scoped.apply(box);
    assertThat(
            runs.after(
                this::call,
                () -> Memo.isolated(this::call, session),
                scopedCall,
                () -> Memo.isolated(scopedCall),
                () -> Memo.isolated(() -> Memo.isolated(scopedCall), session)))
        .containsExactly(1, 1, 2, 2, 3);
  }

  @Test
  void boxedLeavesNestedCachesSharedAndInboxedDoesNot() {
    MemoBiFunction<Object, Object, Object> boxed = Memo.boxed(inner);
    BiFunction<Object, Object, Object> inboxed = Memo.inboxed(inner);
    Object other = new Object();
    assertThat(runs.afterEach(b -> boxed.apply(b, runs), box, other, box)).containsExactly(1, 1, 1);
    assertThat(boxed.stats()).isEqualTo(new MemoStats(1, 2));
    assertThat(runs.afterEach(b -> inboxed.apply(b, runs), box, box, other, box))
        .containsExactly(2, 2, 3, 3);
    assertThat(
            runs.after(
                () -> Memo.isolated(this::call, pointed),
                () -> Memo.isolated(() -> inboxed.apply(box, runs))))
        .containsExactly(3, 4);
    assertThatThrownBy(() -> inboxed.apply("id", runs)).hasMessageContaining("no identity");
  }

  @Test
  void aForkIsSplitByAnIsolationUnlessItIsASingleton() {
    Function<Object, Object> fork = Memo.fork(inner);
    Function<Object, Object> singleton =
        Memo.fork(inner, IsolationOptions.defaults().withSingleton(true));
    assertThat(runs.afterEach(f -> f.apply(box), fork, singleton, fork, singleton))
        .containsExactly(1, 2, 2, 2);
    assertThat(Memo.isolated(() -> runs.afterEach(f -> f.apply(box), fork, singleton, fork)))
        .containsExactly(3, 3, 3);
  }

  @Test
  void resetReachesForks() {
    Function<Object, Object> fork = Memo.fork(inner);
    assertThat(runs.afterEach(f -> f.apply(box), fork, inner)).containsExactly(1, 2);
    Memo.reset();
    assertThat(runs.afterEach(f -> f.apply(box), fork, inner, fork)).containsExactly(3, 4, 4);
  }

  @Test
  void aThrowClosesTheIsolation() {
    Object outside = call();
    assertThatThrownBy(() -> Memo.isolated(() -> Integer.parseInt("x")))
        .isInstanceOf(NumberFormatException.class);
    assertThat(call()).isSameAs(outside);
  }

  @Test
  void anIsolationReachesAnotherThreadOnlyIfCarried() {
    Executor newThread = task -> new Thread(task).start();
    Object outside = call();
    List<Object> results =
        Memo.isolated(
            () ->
                List.of(
                    call(),
                    CompletableFuture.supplyAsync(
                            this::call, Isolation.current().executor(newThread))
                        .join(),
                    CompletableFuture.supplyAsync(this::call, newThread).join()));
    assertThat(results.get(1)).isSameAs(results.get(0)).isNotSameAs(outside);
    assertThat(results.get(2)).isSameAs(outside);
    assertThat(runs.count()).isEqualTo(2);
  }

  @Test
  void resultsGoWithTheirIsolation() {
    assertThat(Heap.survivors(List.of(new WeakReference<>(Memo.isolated(this::call))))).isZero();
  }

  @Test
  void forksOfATrackedSelectorDoNotEvictEachOther() {
    Selector<State, String> name = Selectors.memoize(s -> runs.of(s.name()));
    Function<State, String> left = Memo.fork(name);
    Function<State, String> right = Memo.fork(name);
    for (int clock = 0; clock < 5; clock++) {
      assertThat(left.apply(new State("a", clock)) + right.apply(new State("b", clock)))
          .isEqualTo("ab");
    }
    assertThat(runs.count()).isEqualTo(2);
    name.clear();
    assertThat(
            runs.after(
                () -> left.apply(new State("a", 0)),
                () -> Memo.isolated(() -> name.apply(new State("a", 0)))))
        .containsExactly(3, 4);
  }
}
