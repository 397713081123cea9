package dev.pathmemo.examples.taskboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TaskBoardExampleTest {
  @Test
  void bothModelsRerunEquallySeldom() {
    List<Long> ofRecords = reruns(new RecordModel());
    assertThat(ofRecords)
        .isEqualTo(reruns(new ImmutablesModel()))
        .hasSize(4)
        .allMatch(count -> count > 10 && count < 125);
  }

  @Test
  void eachCountsOnlyTheEditedTasks() {
    for (Model<?> model : List.of(new RecordModel(), new ImmutablesModel())) {
      Trial<?> counts = TaskBoardExample.play(model, 200, 100).get(0);
      assertThat(counts.view.each().stats().runs()).isBetween(201L, 300L);
    }
  }

  private static List<Long> reruns(Model<?> model) {
    return TaskBoardExample.play(model, 200, 500).stream()
        .map(trial -> trial.view.memoized().stats().misses())
        .toList();
  }
}
