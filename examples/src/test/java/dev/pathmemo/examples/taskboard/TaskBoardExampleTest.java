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

  private static List<Long> reruns(Model<?> model) {
    return TaskBoardExample.play(model, 200, 500).stream()
        .map(tally -> tally.stats().misses())
        .toList();
  }
}
