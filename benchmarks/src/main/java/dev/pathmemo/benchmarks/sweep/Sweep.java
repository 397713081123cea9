package dev.pathmemo.benchmarks.sweep;

import dev.pathmemo.benchmarks.sweep.Model.Item;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Times every job and edit on one source, in a JVM of its own, and prints a line for each cell. */
public final class Sweep {
  private static final int ROUNDS = 2;
  private static final long NANOS_PER_ROUND = 1_500_000;
  private static final int WARMING_SIZE = 300;

  /** Keeps the compiler from dropping a call. */
  @SuppressWarnings("UnusedVariable")
  private static volatile @Nullable Object sink;

  private Sweep() {}

  public static List<String> sources() {
    return Source.all().stream().map(Source::name).toList();
  }

  /** Takes the name of a source, a model, and the sizes. */
  public static void main(String[] arguments) {
    Source<?, ?> source = Source.all().get(sources().indexOf(arguments[0]));
    Model model = Model.valueOf(arguments[1]);
    for (int pass = 0; pass < 2; pass++) {
      sink = cellsOf(source, model, WARMING_SIZE).toList();
    }
    Stream.of(arguments)
        .skip(2)
        .flatMap(size -> cellsOf(source, model, Integer.parseInt(size)))
        .forEach(cell -> System.out.println(cell.toLine()));
  }

  private static <S, C> Stream<Cell> cellsOf(Source<S, C> source, Model model, int size) {
    List<Item> items =
        IntStream.range(0, size)
            .mapToObj(id -> model.item(id, (int) (id * 7_919L % 1_000), ""))
            .toList();
    C before = source.next().apply(null, items);
    Map<Edit, List<C>> versions = new EnumMap<>(Edit.class);
    for (Edit edit : Edit.values()) {
      versions.put(edit, List.of(before, source.next().apply(before, edit.apply(items, model))));
    }
    return Job.allFor(source, size / 2).stream()
        .flatMap(
            job -> {
              double afresh =
                  time(
                      state -> {
                        job.handle().clear();
                        return job.memoized().apply(state);
                      },
                      turn -> source.state().apply(before));
              List<Cell> cells =
                  Stream.of(Edit.values())
                      .map(
                          edit ->
                              measure(
                                  source,
                                  model,
                                  job,
                                  edit,
                                  size,
                                  Objects.requireNonNull(versions.get(edit)),
                                  afresh))
                      .toList();
              job.handle().clear();
              return cells.stream();
            });
  }

  private static <S, C> Cell measure(
      Source<S, C> source,
      Model model,
      Job<S> job,
      Edit edit,
      int size,
      List<C> versions,
      double afresh) {
    List<S> fixed = versions.stream().map(source.state()).toList();
    IntFunction<S> states =
        edit == Edit.UNDO
            ? turn -> fixed.get(turn & 1)
            : turn -> source.state().apply(versions.get(turn & 1));
    for (S state : fixed) {
      if (!Objects.equals(job.memoized().apply(state), job.plain().apply(state))) {
        throw new IllegalStateException(job.name() + " is wrong on " + source.name() + ", " + edit);
      }
    }
    long misses = job.handle().stats().misses();
    double memoized = time(job.memoized(), states);
    boolean missed = job.handle().stats().misses() > misses;
    return new Cell(
        source.name(),
        source.kind().name(),
        model,
        job.name(),
        job.isView(),
        edit,
        size,
        time(job.plain(), states),
        memoized,
        afresh,
        missed);
  }

  /** The fastest round. Each has an even number of calls, and so ends on the second version. */
  private static <S> double time(Function<S, ?> function, IntFunction<S> states) {
    double fastest = Double.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      long elapsed = 0;
      int calls = 0;
      for (int batch = 2; elapsed < NANOS_PER_ROUND; batch *= 2) {
        for (int end = calls + batch; calls < end; calls++) {
          sink = function.apply(states.apply(calls));
        }
        elapsed = System.nanoTime() - start;
      }
      fastest = Math.min(fastest, (double) elapsed / calls);
    }
    return fastest;
  }
}
