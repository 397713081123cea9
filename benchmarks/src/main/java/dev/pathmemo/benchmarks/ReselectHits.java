package dev.pathmemo.benchmarks;

import com.github.benmanes.caffeine.cache.Caffeine;
import dev.pathmemo.benchmarks.RecordWorkload.Board;
import dev.pathmemo.benchmarks.RecordWorkload.Task;
import dev.pathmemo.reselect.CacheObject;
import dev.pathmemo.reselect.CreateSelectorOptions;
import dev.pathmemo.reselect.Memoizer;
import dev.pathmemo.reselect.OutputSelector;
import dev.pathmemo.reselect.Reselect;
import java.util.List;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A hit on the same state, in each memoizer and cache of reselect-compat. */
@State(Scope.Benchmark)
public class ReselectHits {
  /** What is called. The first is the baseline. */
  public enum Subject {
    CAFFEINE("Caffeine with weak keys"),
    WEAK_MAP("`weakMapMemoize`"),
    LRU("`lruMemoize`"),
    TRACKING("`trackingMemoize`"),
    KASHE("`kasheMemoize`"),
    FLAT_CACHE("`createCachedSelector`, `flatMapCache`"),
    FIFO_CACHE("`createCachedSelector`, `fifoMapCache`"),
    LRU_CACHE("`createCachedSelector`, `lruMapCache`");

    public final String label;

    Subject(String label) {
      this.label = label;
    }
  }

  @Param public Subject subject = Subject.CAFFEINE;

  private final Board board = new RecordWorkload().initial(1000);
  private Function<Board, List<String>> selector = ReselectHits::titlesOf;

  @Setup(Level.Trial)
  public void prepare() {
    selector =
        switch (subject) {
          case CAFFEINE -> Caffeine.newBuilder().weakKeys().build(ReselectHits::titlesOf)::get;
          case WEAK_MAP -> selector(Reselect.weakMapMemoize());
          case LRU -> selector(Reselect.lruMemoize());
          case TRACKING -> selector(Reselect.trackingMemoize());
          case KASHE -> selector(Reselect.kasheMemoize());
          case FLAT_CACHE -> cached(Reselect.flatMapCache());
          case FIFO_CACHE -> cached(Reselect.fifoMapCache(100));
          case LRU_CACHE -> cached(Reselect.lruMapCache(100));
        };
    List<String> unused = selector.apply(board);
  }

  @Benchmark
  public Object hit() {
    return selector.apply(board);
  }

  private static OutputSelector<Board, List<String>> selector(Memoizer memoizer) {
    return Reselect.createSelector(
        Board::tasks,
        ReselectHits::titles,
        CreateSelectorOptions.defaults().withMemoize(memoizer).withArgsMemoize(memoizer));
  }

  private static Function<Board, List<String>> cached(
      CacheObject<OutputSelector<Board, List<String>>> cache) {
    return Reselect.createCachedSelector(selector(Reselect.weakMapMemoize()), Board::clock, cache);
  }

  private static List<String> titlesOf(Board board) {
    return titles(board.tasks());
  }

  private static List<String> titles(List<Task> tasks) {
    return tasks.stream().map(Task::title).toList();
  }
}
