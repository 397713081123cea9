package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.tracker.caching.Nesting;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SelectorsTest {
  record Task(long id, String title, boolean done, String notes) {}

  record Id(long value) {}

  record State(List<Task> tasks, Map<Id, Task> byId, String filter, int clock) {
    static State of(int clock, Task... tasks) {
      return new State(
          List.of(tasks),
          Stream.of(tasks).collect(Collectors.toMap(t -> new Id(t.id()), t -> t)),
          "",
          clock);
    }
  }

  private static final Task WRITE = new Task(1, "write", false, "");
  private static final Task READ = new Task(2, "read", true, "");
  private final AtomicInteger runs = new AtomicInteger();

  private <T> T ran(T result) {
    runs.incrementAndGet();
    return result;
  }

  @Test
  void cascadeHitsWhenAnInputChangedOnlyInUnreadParts() {
    Selector<State, List<String>> titles =
        Selectors.create(State::tasks, tasks -> ran(tasks.stream().map(Task::title).toList()));
    List<String> first = titles.apply(State.of(0, WRITE));
    assertThat(titles.apply(State.of(1, new Task(1, "write", true, "soon"))))
        .isSameAs(first)
        .containsExactly("write");
    assertThat(titles.apply(State.of(1, READ))).containsExactly("read");
    assertThat(runs).hasValue(2);
  }

  @Test
  void cascadesTakeUpToSixInputsInOrder() {
    Function<Integer, Integer> a = n -> n;
    Function<Integer, String> b = n -> "b";
    Function<Integer, Long> c = n -> 3L;
    Function<Integer, Character> d = n -> 'd';
    Function<Integer, Boolean> e = n -> true;
    Function<Integer, Double> f = n -> 6.0;
    List<Selector<Integer, String>> all =
        List.of(
            Selectors.create(a, b, (p, q) -> ran(p + q)),
            Selectors.create(a, b, c, (p, q, r) -> ran(p + q + r)),
            Selectors.create(a, b, c, d, (p, q, r, s) -> ran(p + q + r + s)),
            Selectors.create(a, b, c, d, e, (p, q, r, s, t) -> ran(p + q + r + s + t)),
            Selectors.create(a, b, c, d, e, f, (p, q, r, s, t, u) -> ran(p + q + r + s + t + u)));
    for (int n : new int[] {1000, 1000, 2}) {
      assertThat(all.stream().map(selector -> selector.apply(n)))
          .containsExactly(n + "b", n + "b3", n + "b3d", n + "b3dtrue", n + "b3dtrue6.0");
    }
    assertThat(runs).hasValue(10);
  }

  @Test
  void cascadeFindsEarlierInputResultsByIdentityButOnlyWithTheirValues() {
    Selector<State, String> f =
        Selectors.create(
            State::tasks,
            State::byId,
            State::clock,
            (tasks, byId, clock) -> ran(tasks.size() + "/" + byId.size() + "/" + clock));
    State s = State.of(0, WRITE);
    assertThat(
            Stream.of(
                    s,
                    State.of(0, WRITE, READ),
                    s,
                    new State(s.tasks(), s.byId(), "", 1),
                    new State(s.tasks(), Map.of(), "", 1))
                .map(f))
        .containsExactly("1/1/0", "2/2/0", "1/1/0", "1/1/1", "1/0/1");
    assertThat(f.stats()).isEqualTo(new SelectorStats(1, 0, 4, 3, 4));
  }

  @Test
  void equalArgumentsHit() {
    BiSelector<State, Id, String> byId =
        Selectors.memoizeWithArgs((s, id) -> ran(s.byId().get(id).title()));
    Selector3<State, Long, String, String> three =
        Selectors.memoizeWithArgs((s, n, text) -> ran(s.filter() + n + text));
    Selector4<State, Long, String, Id, String> four =
        Selectors.memoizeWithArgs((s, n, text, id) -> ran(s.filter() + n + text + id.value()));
    for (int clock = 0; clock < 2; clock++) {
      State state = State.of(clock, WRITE, READ);
      assertThat(byId.apply(state, new Id(2))).isEqualTo("read");
      assertThat(three.apply(state, 1000L, "x".repeat(2))).isEqualTo("1000xx");
      assertThat(four.apply(state, 1000L, "x".repeat(2), new Id(3))).isEqualTo("1000xx3");
    }
    assertThat(runs).hasValue(3);
  }

  @Test
  void alternatingArgumentsNeedAnEntryEach() {
    for (int size : new int[] {2, 1}) {
      BiSelector<State, Integer, String> f =
          Selectors.memoizeWithArgs(
              (s, index) -> s.tasks().get(index).title(),
              SelectorOptions.defaults().withSize(size));
      for (int clock = 0; clock < 10; clock++) {
        assertThat(f.apply(State.of(clock, WRITE, READ), 0)).isEqualTo("write");
        assertThat(f.apply(State.of(clock, WRITE, READ), 1)).isEqualTo("read");
      }
      assertThat(f.stats())
          .isEqualTo(
              size == 2 ? new SelectorStats(0, 18, 2, 0, 2) : new SelectorStats(0, 0, 20, 19, 20));
    }
  }

  @Test
  void largeCacheMatchesAnArgumentThatWasOnlyPartlyRead() {
    BiSelector<State, Task, String> f =
        Selectors.memoizeWithArgs(
            (s, task) -> ran(s.filter() + task.title()), SelectorOptions.defaults().withSize(10));
    assertThat(f.apply(State.of(0), WRITE)).isEqualTo("write");
    assertThat(f.apply(State.of(0), new Task(9, "write", true, "other"))).isEqualTo("write");
    assertThat(runs).hasValue(1);
  }

  @Test
  void nullAndScalarInputsAndResultsAreCached() {
    Probe<Object, Object> f =
        Probe.of(input -> input instanceof String ? null : String.valueOf(input));
    assertThat(
            f.runsAfter(null, null, 1000, 1000, 1000L, "x".repeat(2), "x".repeat(2), WRITE, null))
        .containsExactly(1, 1, 2, 2, 3, 4, 4, 5, 6);
  }

  @Test
  void throwStoresAndEvictsNothing() {
    ArithmeticException failure = new ArithmeticException();
    Probe<State, Integer> f =
        Probe.of(
            s -> {
              if (s.clock() == 0) {
                throw failure;
              }
              return 8 / s.clock();
            });
    State broken = State.of(0);
    assertThat(f.apply(State.of(2))).isEqualTo(4);
    assertThatThrownBy(() -> f.apply(broken)).isSameAs(failure);
    assertThatThrownBy(() -> f.apply(broken)).isSameAs(failure);
    assertThat(Nesting.isTopLevel()).isTrue();
    assertThat(f.runsAfter(State.of(2), State.of(4))).containsExactly(3, 4);
    assertThat(f.selector.stats()).isEqualTo(new SelectorStats(0, 1, 4, 1, 4));
  }

  @Test
  void equalResultGivesBackTheOldInstance() {
    Probe<State, List<Long>> done =
        Probe.of(
            s -> s.tasks().stream().filter(Task::done).map(Task::id).toList(),
            SelectorOptions.defaults().withResultEquality(Objects::equals));
    List<Long> first = done.apply(State.of(0, READ));
    State second = State.of(0, READ, WRITE);
    for (int i = 0; i < 3; i++) {
      assertThat(done.apply(second)).isSameAs(first);
    }
    assertThat(done.selector.stats()).isEqualTo(new SelectorStats(2, 0, 2, 1, 2));
    assertThat(done.apply(State.of(0, WRITE))).isEmpty();
  }

  @Test
  void resultEqualityLooksAtEveryCandidateInALargerCache() {
    Probe<State, List<Integer>> parity =
        Probe.of(
            s -> List.of(s.clock() % 2),
            SelectorOptions.defaults()
                .withSize(3)
                .withResultEquality((List<Integer> a, List<Integer> b) -> a.equals(b)));
    List<Integer> even = parity.apply(State.of(0));
    assertThat(parity.apply(State.of(1))).containsExactly(1);
    assertThat(parity.apply(State.of(2))).isSameAs(even);
    assertThat(parity.runs()).isEqualTo(3);
  }

  @Test
  void clearForgetsBothTiers() {
    for (int size : new int[] {1, 4}) {
      Probe<State, Integer> f = Probe.of(State::clock, SelectorOptions.defaults().withSize(size));
      State state = State.of(1);
      assertThat(f.runsAfter(state, state)).containsExactly(1, 1);
      f.selector.clear();
      assertThat(f.runsAfter(state)).containsExactly(2);
      assertThat(f.selector.stats()).isEqualTo(new SelectorStats(1, 0, 2, 0, 2));
    }
  }

  @Test
  void badOptionFailsAtOnceAndNamesTheValue() {
    assertThatThrownBy(() -> SelectorOptions.defaults().withSize(-3))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("-3");
    assertThatThrownBy(() -> SelectorOptions.defaults().withSize(0))
        .hasMessageContaining("1 or more");
    assertThatThrownBy(() -> SelectorOptions.defaults().withName(" "))
        .hasMessageContaining("blank");
    assertThatThrownBy(() -> Selectors.memoize(null)).hasMessage("function");
    assertThatThrownBy(() -> Selectors.create(State::tasks, null, (a, b) -> a))
        .hasMessageContaining("input function is null");
  }

  @Test
  void selectorGoesByItsNameOrByWhereItWasMade() {
    assertThat(Selectors.memoize(State::clock, SelectorOptions.defaults().withName("clock")))
        .hasToString("clock")
        .extracting(Memoized::name)
        .isEqualTo("clock");
    assertThat(Selectors.memoize(State::clock).toString())
        .matches("selector at SelectorsTest.java:\\d+");
  }
}
