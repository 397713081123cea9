package dev.pathmemo.benchmarks;

import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;

/** The four things that can have happened to the state since the last call. */
public class OpenTitles extends Batches {
  @Param public Contender contender = Contender.PATHMEMO;

  @Param({"records", "immutables"})
  public String model = "";

  @Param({"100", "1000", "10000", "100000"})
  public int tasks;

  private int edits;

  @Setup(Level.Trial)
  public void prepare(BenchmarkParams params) {
    String name = params.getBenchmark();
    prepare(Workload.named(model), name.substring(name.lastIndexOf('.') + 1));
  }

  private <S> void prepare(Workload<S> workload, String change) {
    UnaryOperator<S> edit =
        switch (change) {
          case "sameState" -> state -> state;
          case "unrelatedChange" -> workload::tick;
          case "unreadField" ->
              state -> workload.annotate(state, nextOpenTask(tasks), "notes " + ++edits);
          default -> state -> workload.rename(state, nextOpenTask(tasks), "title " + ++edits);
        };
    measure(
        contender.memoize(counted(workload::openTitles), workload::tasksOf),
        workload.initial(tasks),
        edit);
  }

  /** Vavr's cache never lets a state go, and would fill the heap. */
  @Setup(Level.Iteration)
  public void forget(BenchmarkParams params) {
    if (contender == Contender.VAVR) {
      prepare(params);
    }
  }

  @Benchmark
  public void sameState(Tally tally, Blackhole results) {
    callOnBatch(tally, results);
  }

  @Benchmark
  public void unrelatedChange(Tally tally, Blackhole results) {
    callOnBatch(tally, results);
  }

  @Benchmark
  public void unreadField(Tally tally, Blackhole results) {
    callOnBatch(tally, results);
  }

  @Benchmark
  public void readField(Tally tally, Blackhole results) {
    callOnBatch(tally, results);
  }
}
