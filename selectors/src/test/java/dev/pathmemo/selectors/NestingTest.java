package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NestingTest {
  record Job(String name, int priority) {}

  record Request(Map<String, Job> jobs, String id) {}

  record State(List<String> queue, Map<String, Job> jobs, Job selected, int clock) {}

  private static final List<String> QUEUE = List.of("a");
  private static final Job BUILD = new Job("build", 1);

  private static State with(Map<String, Job> jobs, int clock) {
    return new State(QUEUE, jobs, null, clock);
  }

  @Test
  void readsPassOutThreeLevelsAlsoOnAHit() {
    for (boolean warm : new boolean[] {false, true}) {
      BiSelector<State, String, Job> inner = Selectors.memoizeWithArgs((s, id) -> s.jobs().get(id));
      Probe<State, List<Job>> middle =
          Probe.of(s -> s.queue().stream().map(id -> inner.apply(s, id)).toList());
      Probe<State, List<List<Job>>> outer = Probe.of(s -> List.of(middle.apply(s)));
      State empty = with(Map.of(), 0);
      if (warm) {
        assertThat(inner.apply(empty, "a")).isNull();
        assertThat(middle.apply(with(Map.of(), 1))).containsOnlyNulls();
      }
      assertThat(outer.runsAfter(empty, with(Map.of(), 2), with(Map.of("a", BUILD), 2)))
          .containsExactly(1, 1, 2);
      assertThat(inner.stats().misses()).isEqualTo(2);
    }
  }

  @Test
  void diamondRunsTheSharedSelectorOnce() {
    Probe<State, List<String>> rows =
        Probe.of(s -> s.jobs().values().stream().map(Job::name).toList());
    Probe<State, Integer> summary = Probe.of(s -> rows.apply(s).size());
    Probe<State, String> page = Probe.of(s -> rows.apply(s) + " " + summary.apply(s));
    assertThat(page.apply(with(Map.of("a", BUILD), 0))).isEqualTo("[build] 1");
    assertThat(rows.runs()).isEqualTo(1);
    assertThat(page.apply(with(Map.of(), 0))).isEqualTo("[] 0");
    assertThat(rows.runs()).isEqualTo(2);
  }

  @Test
  void readsPassOutThroughAnInputThatTheOuterBuilt() {
    Probe<Request, String> inner = Probe.of(r -> r.jobs().get(r.id()).name());
    Probe<State, String> outer = Probe.of(s -> inner.apply(new Request(s.jobs(), "a")));
    assertThat(inner.apply(new Request(Map.of("a", BUILD), "a"))).isEqualTo("build");
    assertThat(
            outer.runsAfter(
                with(Map.of("a", BUILD), 0),
                with(Map.of("a", new Job("build", 2), "b", BUILD), 0),
                with(Map.of("a", new Job("test", 2)), 0)))
        .containsExactly(1, 1, 2);
    assertThat(inner.runs()).isEqualTo(2);
  }

  @Test
  void caughtThrowOfAnInnerSelectorCounts() {
    Probe<State, String> inner = Probe.of(s -> s.jobs().get("a").name());
    Probe<State, String> outer =
        Probe.of(
            s -> {
              try {
                return s.clock() + inner.apply(s);
              } catch (NullPointerException e) {
                return "none";
              }
            });
    assertThat(outer.runsAfter(with(Map.of(), 0), with(Map.of("a", BUILD), 0)))
        .containsExactly(1, 2);
  }

  @Test
  void innerResultThatIsAlsoAPartOfTheOuterInputCountsByIdentity() {
    Probe<State, Job> first = Probe.of(s -> s.jobs().get("a"));
    Probe<State, String> outer =
        Probe.of(s -> Objects.equals(first.apply(s), s.selected()) + s.selected().name());
    Map<String, Job> jobs = Map.of("a", BUILD);
    assertThat(
            outer.runsAfter(
                new State(QUEUE, jobs, BUILD, 0), new State(QUEUE, jobs, new Job("build", 2), 0)))
        .containsExactly(1, 2);
  }

  @Test
  void closureThatCapturedTheStateHidesNoRead() {
    BiSelector<State, Supplier<Integer>, String> taking =
        Selectors.memoizeWithArgs((s, extra) -> s.jobs().get("a").name() + extra.get());
    List<Function<State, String>> bodies =
        List.of(
            s -> {
              Job selected = s.selected();
              return selected.name() + taking.apply(s, selected::priority);
            },
            s -> {
              Job selected = s.selected();
              return selected.name()
                  + Selectors.<State, String>memoize(
                          t -> t.jobs().get("a").name() + selected.priority())
                      .apply(s);
            });
    Map<String, Job> jobs = Map.of("a", BUILD);
    for (Function<State, String> body : bodies) {
      assertThat(
              Probe.of(body)
                  .runsAfter(
                      new State(QUEUE, jobs, BUILD, 0),
                      new State(QUEUE, jobs, new Job("build", 2), 0)))
          .containsExactly(1, 2);
    }
  }

  @Test
  void selectorCanCallItself() {
    record Link(Link next, int payload) {}
    AtomicReference<Selector<Link, Integer>> depth = new AtomicReference<>();
    depth.set(
        Selectors.memoize(link -> link.next() == null ? 1 : 1 + depth.get().apply(link.next())));
    Function<Integer, Link> chain =
        payload ->
            Stream.iterate(new Link(null, payload), link -> new Link(link, payload))
                .skip(199)
                .findFirst()
                .orElseThrow();
    assertThat(depth.get().apply(chain.apply(1))).isEqualTo(200);
    assertThat(depth.get().apply(chain.apply(2))).isEqualTo(200);
    assertThat(depth.get().stats().misses()).isEqualTo(200);
  }
}
