package dev.pathmemo.benchmarks;

import dev.pathmemo.benchmarks.RecordWorkload.Board;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;

/** Work on one thread, while selectors are held in mid-run on others. */
public class Beside extends Batches {
  private static final int TASKS = 1000;

  @Param({"0", "1", "16", "200"})
  public int runs;

  /** Whether the held runs have the state that the work starts from, or each has its own. */
  @Param({"false", "true"})
  public boolean shared;

  private final RecordWorkload workload = new RecordWorkload();
  private final Semaphore release = new Semaphore(0);
  private int edits;

  @Setup(Level.Trial)
  public void prepare(BenchmarkParams params) {
    Board board = workload.initial(TASKS);
    // Also with no held run, the records are woven and their code has seen runs.
    Selector<Board, Object> selector = Selectors.memoize(counted(workload::openTitles));
    for (int i = 0; i < 200; i++) {
      Object unused = selector.apply(workload.rename(board, 0, "title " + i));
    }
    Semaphore inside = new Semaphore(0);
    for (int i = 0; i < runs; i++) {
      Board own = shared ? board : workload.initial(TASKS);
      Selector<Board, Object> held =
          Selectors.memoize(
              state -> {
                Object titles = workload.openTitles(state);
                inside.release();
                release.acquireUninterruptibly();
                return titles;
              });
      new Thread(() -> Objects.requireNonNull(held.apply(own))).start();
    }
    inside.acquireUninterruptibly(runs);
    if (params.getBenchmark().endsWith("plainLoop")) {
      measure(workload::openTitles, board, state -> state);
    } else if (params.getBenchmark().endsWith("hit")) {
      measure(selector, board, workload::tick);
    } else {
      measure(
          selector,
          board,
          state -> workload.rename(state, nextOpenTask(TASKS), "title " + ++edits));
    }
  }

  @TearDown(Level.Trial)
  public void releaseRuns() {
    release.release(runs);
  }

  @Benchmark
  public void plainLoop(Tally tally, Blackhole results) {
    callOnBatch(tally, results);
  }

  @Benchmark
  public void hit(Tally tally, Blackhole results) {
    callOnBatch(tally, results);
  }

  @Benchmark
  public void miss(Tally tally, Blackhole results) {
    callOnBatch(tally, results);
  }
}
