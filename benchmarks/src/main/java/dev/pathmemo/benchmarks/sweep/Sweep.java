package dev.pathmemo.benchmarks.sweep;

import static java.util.stream.Collectors.toUnmodifiableMap;

import com.sun.management.ThreadMXBean;
import dev.pathmemo.benchmarks.WarmUp;
import dev.pathmemo.benchmarks.sweep.Model.Item;
import dev.pathmemo.benchmarks.sweep.Source.State;
import dev.pathmemo.benchmarks.sweep.Source.Ui;
import java.lang.management.ManagementFactory;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Times every job and edit on one source, in a JVM of its own, and prints a line for each cell. */
public final class Sweep {
  private static final int ROUNDS = 3;
  private static final long NANOS_PER_ROUND = 1_000_000;
  private static final int MOST_WARM_UPS = 6;
  private static final List<Integer> WARMING_SIZES = List.of(20, 3_000);

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** Keeps the compiler from dropping a call. */
  @SuppressWarnings("UnusedVariable")
  private static volatile @Nullable Object sink;

  private record Timing(double nanos, long calls) {}

  private Sweep() {}

  public static List<String> sources() {
    return Source.all().stream().map(Source::name).toList();
  }

  /**
   * Takes the name of a source, a model, and the sizes. The system properties {@code jobs} and
   * {@code edits} are patterns that pick some by name.
   */
  public static void main(String[] arguments) {
    Source<?, ?> source = Source.all().get(sources().indexOf(arguments[0]));
    Model model = Model.valueOf(arguments[1]);
    WarmUp.repeat(
        MOST_WARM_UPS,
        () -> WARMING_SIZES.forEach(size -> sweep(source, model, size, cell -> sink = cell)));
    for (String size : List.of(arguments).subList(2, arguments.length)) {
      sweep(source, model, Integer.parseInt(size), cell -> System.out.println(cell.toLine()));
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private static <S extends State, C> void sweep(
      Source<S, C> source, Model model, int size, Consumer<Cell> cells) {
    List<Item> items =
        IntStream.range(0, size)
            .mapToObj(id -> model.item(id, (int) (id * 7_919L % 1_000), ""))
            .toList();
    C first = source.next().apply(null, items);
    Ui ui =
        new Ui(
            0,
            IntStream.range(0, Job.USERS)
                .boxed()
                .collect(toUnmodifiableMap(id -> id, id -> "user " + id)));
    Supplier<S> before = () -> source.state().apply(first, ui);
    Map<Edit, Supplier<S>> edits = new EnumMap<>(Edit.class);
    for (Edit edit : Edit.values()) {
      if (isPicked("edits", edit.name())) {
        List<Item> edited = edit.apply(items, model);
        C second = edited == items ? first : source.next().apply(first, edited);
        Ui editedUi = edit.apply(ui);
        edits.put(edit, () -> source.state().apply(second, editedUi));
      }
    }
    for (Job<S> job : Job.allFor(source, size / 2)) {
      if (!isPicked("jobs", job.name())) {
        continue;
      }
      double afresh =
          job.isView()
              ? time(state -> job.maker().get().function().apply(state), turn -> before.get()).nanos
              : 0;
      Job.Made<S> made = job.maker().get();
      double plain = time(job.plain(), turn -> before.get()).nanos;
      edits.forEach(
          (edit, after) -> {
            IntFunction<S> states = inTurn(before, after, edit);
            if (!areEqual(made.function().apply(after.get()), job.plain().apply(after.get()))) {
              throw new IllegalStateException(
                  job.name() + " is wrong on " + source.name() + ", " + edit);
            }
            long misses = made.handle().stats().misses();
            long allocated = THREADS.getCurrentThreadAllocatedBytes();
            Timing memoized = time(made.function(), states);
            double bytes =
                (double) (THREADS.getCurrentThreadAllocatedBytes() - allocated) / memoized.calls;
            cells.accept(
                new Cell(
                    source.name(),
                    source.kind().name(),
                    model,
                    job.name(),
                    job.isView(),
                    edit,
                    size,
                    plain,
                    memoized.nanos,
                    bytes,
                    afresh,
                    made.handle().stats().misses() > misses + 2));
          });
    }
  }

  /** The rows of {@code mapEachValue} are the values of its result. */
  private static boolean areEqual(Object result, Object plain) {
    return plain.equals(
        result instanceof Map<?, ?> map && plain instanceof List<?>
            ? List.copyOf(map.values())
            : result);
  }

  private static boolean isPicked(String property, String name) {
    return name.matches(System.getProperty(property, ".*"));
  }

  private static <S> IntFunction<S> inTurn(Supplier<S> before, Supplier<S> after, Edit edit) {
    List<S> fixed = List.of(before.get(), after.get());
    return edit == Edit.UNDO
        ? turn -> fixed.get(turn & 1)
        : turn -> (turn & 1) == 0 ? before.get() : after.get();
  }

  /**
   * The fastest round. Slow calls get only two. Each has an even number of calls, and so ends on
   * the second version.
   */
  private static <S> Timing time(Function<S, ?> function, IntFunction<S> states) {
    double fastest = Double.MAX_VALUE;
    long allCalls = 0;
    for (int round = 0; round < ROUNDS && (round < 2 || fastest < NANOS_PER_ROUND); round++) {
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
      allCalls += calls;
    }
    return new Timing(fastest, allCalls);
  }
}
