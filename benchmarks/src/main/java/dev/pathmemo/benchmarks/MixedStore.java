package dev.pathmemo.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Fifty views of one store of 1,000 tasks, each the open titles of one group. Of ten updates, five
 * touch no task, four change notes and one changes a title. One operation is one update.
 */
public class MixedStore extends Batches {
  private static final int TASKS = 1000;
  static final int GROUPS = 50;

  @Param public Contender contender = Contender.PATHMEMO;

  @Param({"records", "immutables"})
  public String model = "";

  private int step;

  @Setup(Level.Trial)
  public void prepare() {
    prepare(Workload.named(model));
  }

  private <S> void prepare(Workload<S> workload) {
    List<Function<S, Object>> views = new ArrayList<>();
    for (int i = 0; i < GROUPS; i++) {
      int group = i;
      views.add(
          contender.memoize(
              counted(state -> workload.openTitlesOf(state, group)), workload::tasksOf));
    }
    Object[] results = new Object[GROUPS];
    Function<S, Object> all =
        state -> {
          Arrays.setAll(results, i -> views.get(i).apply(state));
          return results;
        };
    measure(
        all,
        workload.initial(TASKS),
        state -> {
          int kind = ++step % 10;
          if (kind < 5) {
            return workload.tick(state);
          }
          int index = nextOpenTask(TASKS);
          return kind < 9
              ? workload.annotate(state, index, "notes " + step)
              : workload.rename(state, index, "title " + step);
        });
  }

  @Benchmark
  public void mixed(Tally tally, Blackhole results) {
    callOnBatch(tally, results);
  }
}
