package dev.pathmemo.benchmarks;

import dev.pathmemo.benchmarks.RecordWorkload.Board;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Work on one state that never changes, shared by all threads. */
@State(Scope.Benchmark)
public class Steady {
  private final RecordWorkload workload = new RecordWorkload();
  private final Board board = workload.initial(1000);
  private final Selector<Board, Object> selector = Selectors.memoize(workload::openTitles);

  /**
   * Whether a selector has run often enough to weave the records and to shape their compiled code.
   */
  @Param({"false", "true"})
  public boolean woven;

  @Setup(Level.Trial)
  public void prepare() {
    for (int i = 0; woven && i < 2000; i++) {
      Object unused = selector.apply(workload.rename(board, 0, "title " + i));
    }
  }

  @Benchmark
  public Object outsideAnySelector() {
    return workload.openTitles(board);
  }

  @Benchmark
  public Object hit() {
    return selector.apply(board);
  }
}
