package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.testing.Heap;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a selector keeps alive. */
@SuppressWarnings("ReachabilityFenceUsage") // A failed assertion ends the test anyway.
class RetentionTest {
  record Part(int value) {}

  record State(Part part, List<Integer> numbers, int clock) {
    static State of(int n) {
      return new State(new Part(n), List.of(n), n);
    }
  }

  record View(Object content) {}

  private final List<WeakReference<Object>> watched = new ArrayList<>();

  private <T> T watch(T object) {
    watched.add(new WeakReference<>(object));
    return object;
  }

  @Test
  void resultThatHoldsItsInputDoesNotPinEveryState() {
    Selector<State, View> inner = Selectors.memoize(View::new);
    List<Selector<State, ?>> selectors =
        List.of(
            Selectors.memoize(s -> s),
            Selectors.memoize(s -> new View(s.part())),
            Selectors.<State, Supplier<Integer>>memoize(s -> s::clock),
            Selectors.memoize(s -> List.of(inner.apply(s))),
            Selectors.create(s -> s, State::part, (s, part) -> new View(s)));
    for (int n = 0; n < 10_000; n++) {
      State state = watch(State.of(n));
      selectors.forEach(selector -> assertThat(selector.apply(state)).isNotNull());
    }
    assertThat(Heap.survivors(watched)).isEqualTo(1);
    assertThat(selectors).allMatch(selector -> selector.stats().misses() == 10_000);
  }

  @Test
  void resultThatWrapsItsInputDoesNotPinEveryOne() {
    List<Selector<List<Integer>, ?>> selectors =
        List.of(
            Selectors.memoize(list -> list.subList(0, 1)),
            Selectors.memoize(Collections::unmodifiableList));
    for (int n = 0; n < 200; n++) {
      List<Integer> list = watch(new ArrayList<>(List.of(n)));
      selectors.forEach(selector -> assertThat(selector.apply(list)).isEqualTo(list));
    }
    assertThat(Heap.survivors(watched)).isEqualTo(1);
    assertThat(selectors).allMatch(selector -> selector.stats().misses() == 200);
  }

  @Test
  void identityTierSurvivesACollectionWhileTheStateIsAlive() {
    Probe<State, View> plain = Probe.of(s -> new View(s.clock()));
    Probe<State, View> holdingPart = Probe.of(s -> new View(s.part()));
    Probe<State, View> holdingInput = Probe.of(View::new);
    List<State> states = IntStream.range(0, 100).mapToObj(State::of).toList();
    List<View> held = states.stream().map(holdingInput).toList();
    for (int round = 0; round < 2; round++) {
      for (State state : states) {
        assertThat(List.of(plain.apply(state), holdingPart.apply(state)))
            .containsExactly(new View(state.clock()), new View(state.part()));
        assertThat(holdingInput.apply(state)).isSameAs(held.get(state.clock()));
      }
      System.gc();
    }
    assertThat(List.of(plain.runs(), holdingPart.runs(), holdingInput.runs())).containsOnly(100);
  }

  @Test
  void collectedResultIsComputedAgain() {
    Probe<State, View> f = Probe.of(View::new);
    State first = State.of(1);
    assertThat(f.runsAfter(first, State.of(2))).containsExactly(1, 2);
    System.gc();
    assertThat(f.runsAfter(first)).containsExactly(3);
  }

  @Test
  void pathHitReleasesTheEarlierState() {
    for (int size : new int[] {1, 2}) {
      Probe<State, Integer> f =
          Probe.of(s -> s.numbers().size(), SelectorOptions.defaults().withSize(size));
      assertThat(f.runsAfter(watch(State.of(1)), State.of(2))).containsExactly(1, 1);
      assertThat(Heap.survivors(watched)).isZero();
      Reference.reachabilityFence(f);
    }
  }

  @Test
  void resultsOfDeadStatesGoWithoutACleanUp() {
    List<Selector<State, View>> selectors =
        List.of(
            Selectors.memoize(s -> watch(new View(s.clock()))),
            Selectors.create(
                s -> watched, State::part, (alive, part) -> watch(new View(part.value()))));
    IntStream.range(0, 1000)
        .mapToObj(State::of)
        .forEach(
            state -> selectors.forEach(selector -> assertThat(selector.apply(state)).isNotNull()));
    System.gc();
    assertThat(selectors.stream().map(selector -> selector.apply(State.of(-1))))
        .containsOnly(new View(-1));

    assertThat(Heap.survivors(watched)).isLessThanOrEqualTo(4);
    Reference.reachabilityFence(selectors);
  }

  @Test
  void oneStateAndManyPagesKeepNoMoreThanTheSize() {
    State state = State.of(0);
    AtomicInteger page = new AtomicInteger();
    SelectorOptions options = SelectorOptions.defaults().withSize(50);
    BiSelector<State, Integer, View> keyed =
        Selectors.memoizeWithArgs((s, n) -> watch(new View(s.clock() + n)), options);
    Selector<State, View> cascade =
        Selectors.create(
            s -> s, s -> page.get(), (s, n) -> watch(new View(s.clock() + n)), options);
    while (page.incrementAndGet() <= 100_000) {
      assertThat(keyed.apply(state, page.get())).isEqualTo(cascade.apply(state));
    }
    assertThat(Heap.survivors(watched)).isEqualTo(100);
    assertThat(List.of(keyed.stats().misses(), cascade.stats().misses())).containsOnly(100_000L);
    Reference.reachabilityFence(state);
  }

  @Test
  void tableAndScanOfALongListKeepNoState() {
    Probe<List<Part>, Integer> f = Probe.of(parts -> parts.stream().mapToInt(Part::value).sum());
    for (int round = 0; round < 3; round++) {
      int value = round / 2;
      assertThat(
              f.runsAfter(
                  watch(IntStream.range(0, 100).mapToObj(i -> watch(new Part(value))).toList())))
          .containsExactly(value + 1);
    }
    assertThat(f.runsAfter(Stream.generate(() -> new Part(1)).limit(100).toList()))
        .containsExactly(2);
    assertThat(Heap.survivors(watched)).isZero();
    Reference.reachabilityFence(f);
  }

  @Test
  void selectorsOfOneStoreEachRememberEveryLiveState() {
    List<Probe<State, Integer>> probes =
        List.of(Probe.of(State::clock), Probe.of(s -> -s.clock()), Probe.of(s -> 2 * s.clock()));
    List<State> states = IntStream.range(0, 100).mapToObj(State::of).toList();
    states.forEach(state -> probes.forEach(probe -> probe.runsAfter(state)));
    // The first makes new keys for states that the others know under its old ones.
    probes.get(0).selector.clear();
    for (int round = 0; round < 2; round++) {
      states.forEach(state -> probes.forEach(probe -> probe.runsAfter(state)));
      System.gc();
    }
    assertThat(probes).map(Probe::runs).containsExactly(200, 100, 100);
  }

  @Test
  void clearReleasesEveryState() {
    BiSelector<State, Integer, View> f =
        Selectors.memoizeWithArgs((s, n) -> new View(s), SelectorOptions.defaults().withSize(100));
    IntStream.range(0, 10_000).forEach(n -> assertThat(f.apply(watch(State.of(n)), n)).isNotNull());
    assertThat(Heap.survivors(watched)).isEqualTo(1);
    f.clear();
    assertThat(Heap.survivors(watched)).isZero();
    assertThat(f.stats().evictions()).isEqualTo(9_900);
  }

  @Test
  void viewThatOutlivesItsRunKeepsOnlyItsOwnList() {
    List<List<Integer>> leaked = new ArrayList<>();
    Selector<State, Boolean> f =
        Selectors.memoize(s -> s.part().value() > 0 && leaked.add(s.numbers()));
    assertThat(f.apply(watch(State.of(1)))).isTrue();
    f.clear();
    assertThat(Heap.survivors(watched)).isZero();
    assertThat(leaked).containsExactly(List.of(1));
  }
}
