package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The call sequences that proxy-memoize pins, with least-recently-used order in place of FIFO. */
class CallSequenceTest {
  record Abc(int a, int b, int c) {}

  record Outer(Abc a) {}

  record Keyed(Map<String, Abc> byId, String id) {}

  record Both(Abc first, Abc second) {}

  private static Abc a(int a) {
    return new Abc(a, 0, 0);
  }

  @Test
  void unreadPropertyDoesNotRerun() {
    Probe<Abc, Integer> sum = Probe.of(s -> s.a() + s.b());
    assertThat(sum.runsAfter(new Abc(2, 3, 4), new Abc(2, 3, 5), new Abc(2, 4, 5)))
        .containsExactly(1, 1, 2);
  }

  @Test
  void returnedObjectCountsByIdentityEvenIfReadInto() {
    List<Function<Outer, Object>> bodies =
        List.of(s -> s.a().b() > 0 ? s.a() : null, s -> s.a().b() > 0 ? List.of(s.a()) : null);
    for (Function<Outer, Object> body : bodies) {
      assertThat(Probe.of(body).runsAfter(new Outer(new Abc(0, 1, 1)), new Outer(new Abc(0, 1, 2))))
          .containsExactly(1, 2);
      Abc same = new Abc(0, 1, 1);
      assertThat(Probe.of(body).runsAfter(new Outer(same), new Outer(same))).containsExactly(1, 1);
    }
  }

  @Test
  void objectThatIsNeverReadIntoCountsByItsClass() {
    Abc part = a(1);
    assertThat(
            Probe.<Outer, Boolean>of(s -> s.a() != null)
                .runsAfter(new Outer(part), new Outer(a(2)), new Outer(null)))
        .containsExactly(1, 1, 2);
    assertThat(Probe.<Abc, Integer>of(s -> 1).runsAfter(part, a(2), null)).containsExactly(1, 1, 2);
  }

  @Test
  void objectOnTwoPathsMustSatisfyTheReadsAtBoth() {
    Probe<Both, Integer> f = Probe.of(s -> s.first().a() + s.second().b());
    Abc shared = new Abc(1, 2, 3);
    Abc unreadChanged = new Abc(1, 2, 4);
    assertThat(
            f.runsAfter(
                new Both(shared, shared),
                new Both(unreadChanged, unreadChanged),
                new Both(new Abc(1, 9, 4), unreadChanged)))
        .containsExactly(1, 1, 2);
  }

  @Test
  void largerCacheKeepsAnEntryPerKeyRead() {
    Probe<Keyed, Abc> f =
        Probe.of(s -> s.byId().get(s.id()), SelectorOptions.defaults().withSize(50));
    Abc first = a(1);
    Abc second = a(2);
    Map<String, Abc> two = Map.of("a", first, "b", second);
    Map<String, Abc> three = Map.of("a", first, "b", second, "c", a(3));
    Map<String, Abc> changed = Map.of("a", a(4), "b", second, "c", a(3));
    assertThat(
            f.runsAfter(
                new Keyed(two, "a"),
                new Keyed(two, "a"),
                new Keyed(two, "b"),
                new Keyed(two, "a"),
                new Keyed(three, "a"),
                new Keyed(changed, "a"),
                new Keyed(changed, "b")))
        .containsExactly(1, 1, 2, 2, 2, 3, 3);
  }

  @Test
  void twoOuterFunctionsShareOneInner() {
    Probe<Abc, List<Integer>> inner = Probe.of(s -> List.of(s.a(), s.b()));
    Probe<Abc, List<Integer>> left = Probe.of(inner);
    Probe<Abc, List<Integer>> right = Probe.of(inner);
    List<Integer> totals = new ArrayList<>();
    for (Abc state : List.of(new Abc(1, 2, 3), new Abc(1, 2, 4), new Abc(5, 2, 4))) {
      assertThat(left.apply(state)).isSameAs(right.apply(state)).containsExactly(state.a(), 2);
      totals.addAll(List.of(inner.runs(), left.runs(), right.runs()));
    }
    assertThat(totals).containsExactly(1, 1, 1, 1, 1, 1, 2, 2, 2);
  }

  @Test
  void warmInnerPassesItsReadsOutward() {
    Probe<Abc, Integer> inner = Probe.of(Abc::a);
    Probe<Abc, Integer> outer = Probe.of(s -> inner.apply(s) + s.b());
    Abc state = a(1);
    assertThat(inner.apply(state)).isEqualTo(1);
    assertThat(outer.runsAfter(state, new Abc(1, 0, 9), a(2))).containsExactly(1, 1, 2);
    assertThat(inner.runs()).isEqualTo(2);
  }

  @Test
  void unusedInnerResultStillCounts() {
    Probe<Abc, Integer> inner = Probe.of(Abc::a);
    Probe<Abc, Integer> outer =
        Probe.of(
            s -> {
              Integer unused = inner.apply(s);
              return s.b();
            });
    assertThat(outer.runsAfter(a(1), a(1), a(2))).containsExactly(1, 1, 2);
  }

  @Test
  void leastRecentlyUsedEntryGoesFirst() {
    Probe<Abc, Integer> f = Probe.of(Abc::a, SelectorOptions.defaults().withSize(2));
    assertThat(f.runsAfter(a(1), a(2), a(1), a(3), a(1), a(2))).containsExactly(1, 2, 2, 3, 3, 4);
    assertThat(f.selector.stats().evictions()).isEqualTo(2);
  }

  @Test
  void identityHitCountsAsAUse() {
    Probe<Abc, Integer> f = Probe.of(Abc::a, SelectorOptions.defaults().withSize(2));
    Abc one = a(1);
    assertThat(f.runsAfter(one, a(2), one, a(3), a(1), a(2))).containsExactly(1, 2, 2, 3, 3, 4);
  }

  @Test
  void identityTierOutlivesThePathTierWhateverTheResult() {
    Abc s = a(1);
    Abc t = a(2);
    for (Object result : Arrays.asList(1, 0, false, "", null)) {
      Function<Abc, Object> body = state -> state.a() == 1 ? result : "other";
      assertThat(Probe.of(body).runsAfter(s, t, s)).containsExactly(1, 2, 2);
      assertThat(
              Probe.of(body, SelectorOptions.defaults().withIdentityTier(false)).runsAfter(s, t, s))
          .containsExactly(1, 2, 3);
    }
  }

  @Test
  void pathHitAddsItsInputToTheIdentityTier() {
    Probe<Abc, Integer> f = Probe.of(Abc::a);
    Abc match = a(1);
    assertThat(f.runsAfter(a(1), match, a(2), match)).containsExactly(1, 1, 2, 2);
    assertThat(f.selector.stats()).isEqualTo(new SelectorStats(1, 1, 2, 1, 2));
  }

  @Test
  void ignoredArgumentStillTakesPart() {
    AtomicInteger runs = new AtomicInteger();
    BiSelector<Abc, Integer, Integer> f =
        Selectors.memoizeWithArgs((s, ignored) -> s.a() * 10 + runs.incrementAndGet());
    assertThat(List.of(f.apply(a(1), 1), f.apply(a(1), 1), f.apply(a(1), 2)))
        .containsExactly(11, 11, 12);
  }

  @Test
  void leavesCompareBySameValue() {
    record Reading(double value) {}
    Probe<Reading, Double> f = Probe.of(Reading::value);
    assertThat(
            f.runsAfter(
                new Reading(Double.NaN),
                new Reading(Double.NaN),
                new Reading(0.0),
                new Reading(-0.0)))
        .containsExactly(1, 1, 2, 3);
  }
}
