package dev.pathmemo.benchmarks;

import dev.pathmemo.benchmarks.RecordWorkload.Board;
import dev.pathmemo.selectors.BiSelector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** A hit in {@code memoizeWithArgs}, with a new state and the next of many ids on each call. */
public class ManyIds extends Batches {
  @Param({"10", "10000"})
  public int ids;

  @Setup(Level.Trial)
  public void prepare() {
    RecordWorkload workload = new RecordWorkload();
    BiSelector<Board, Integer, String> title =
        Selectors.memoizeWithArgs(
            (board, id) -> board.tasks().get(id).title(), SelectorOptions.defaults().withSize(ids));
    measure(
        board -> title.apply(board, (int) (board.clock() * 7919 % ids)),
        workload.initial(10_000),
        workload::tick);
  }

  @Benchmark
  public void hit(Tally tally, Blackhole results) {
    callOnBatch(tally, results);
  }
}
