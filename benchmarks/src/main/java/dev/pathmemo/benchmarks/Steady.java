package dev.pathmemo.benchmarks;

import dev.pathmemo.benchmarks.RecordWorkload.Board;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import java.util.List;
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

  /** What has happened in the JVM before. */
  public enum Past {
    NOTHING,
    /**
     * A selector has run on other records. Like most programs, that has put streams to other uses.
     */
    OTHERS_WOVEN,
    /** A selector has run often enough to weave these records and to shape their compiled code. */
    WOVEN
  }

  @Param public Past past = Past.NOTHING;

  private record Note(String text, boolean hidden) {}

  @Setup(Level.Trial)
  public void prepare() {
    Selector<List<Note>, Object> texts =
        Selectors.memoize(
            notes -> notes.stream().filter(note -> !note.hidden()).map(Note::text).toList());
    for (int i = 0; past != Past.NOTHING && i < 2000; i++) {
      Object unused =
          past == Past.WOVEN
              ? selector.apply(workload.rename(board, 0, "title " + i))
              : texts.apply(List.of(new Note("text " + i, false)));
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
