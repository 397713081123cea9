package dev.pathmemo.benchmarks;

import dev.pathmemo.benchmarks.RecordWorkload.Board;
import dev.pathmemo.benchmarks.RecordWorkload.Task;
import dev.pathmemo.selectors.Selectors;
import java.util.List;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** A label for each of 100,000 tasks, one of which changes between calls. */
public class Rows extends Batches {
  private static final int TASKS = 100_000;

  @Param({"false", "true"})
  public boolean memoized;

  @Setup(Level.Trial)
  public void prepare() {
    RecordWorkload workload = new RecordWorkload();
    Function<Task, String> label = counted(task -> "#" + task.id() + " " + task.title());
    Function<Board, List<String>> rows =
        memoized
            ? Selectors.mapEach(Board::tasks, label)
            : board -> board.tasks().stream().map(label).toList();
    measure(
        rows,
        workload.initial(TASKS),
        board ->
            workload.rename(workload.tick(board), nextOpenTask(TASKS), "title " + board.clock()));
  }

  @Benchmark
  public void oneChanged(Tally tally, Blackhole results) {
    callOnBatch(tally, results);
  }
}
