package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PipelineTest {
  record Counter(int value, int other) {
    Counter withValue(int next) {
      return new Counter(next, other);
    }
  }

  record Task(String title, boolean done, String notes) {}

  private static List<Long> runsOf(Pipeline<?, ?> pipeline) {
    return pipeline.steps().stream().map(step -> step.stats().misses()).toList();
  }

  @Test
  void mergedStepsCarryTheRestThroughWithoutRerunning() {
    Pipeline<Counter, Counter> flow =
        Selectors.pipeline((Counter c) -> c.value() + 1, Counter::withValue)
            .thenMerge(c -> c.value() * 2, Counter::withValue);
    assertThat(flow.apply(new Counter(1, 0))).isEqualTo(new Counter(4, 0));
    assertThat(flow.apply(new Counter(1, 7))).isEqualTo(new Counter(4, 7));
    assertThat(runsOf(flow)).containsExactly(1L, 1L);
    assertThat(flow.apply(new Counter(2, 7))).isEqualTo(new Counter(6, 7));
    assertThat(runsOf(flow)).containsExactly(2L, 2L);
  }

  @Test
  void laterStepHitsWhenAnEarlierOneRerunsToTheSameEffect() {
    Pipeline<List<Task>, List<String>> titles =
        Selectors.pipeline((List<Task> all) -> all.stream().filter(t -> !t.done()).toList())
            .then(open -> open.stream().map(Task::title).toList());
    List<String> first = titles.apply(List.of(new Task("a", false, ""), new Task("b", true, "")));
    assertThat(titles.apply(List.of(new Task("a", false, "soon"))))
        .isSameAs(first)
        .containsExactly("a");
    assertThat(runsOf(titles)).containsExactly(2L, 1L);
    titles.clear();
    assertThat(titles.apply(List.of(new Task("a", false, "soon"))))
        .isNotSameAs(first)
        .containsExactly("a");
    assertThat(runsOf(titles)).containsExactly(3L, 2L);
  }

  @Test
  void outerSelectorTakesOverTheReadsOfStepsAndMerges() {
    Pipeline<Counter, Counter> next =
        Selectors.pipeline((Counter c) -> c.value() + 1, Counter::withValue);
    assertThat(
            Probe.of(next)
                .runsAfter(
                    new Counter(1, 0), new Counter(1, 0), new Counter(1, 1), new Counter(2, 1)))
        .containsExactly(1, 1, 2, 3);
    assertThat(runsOf(next)).containsExactly(2L);
  }
}
