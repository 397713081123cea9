package dev.pathmemo.benchmarks.sweep;

import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.pathmemo.benchmarks.WarmUp;
import dev.pathmemo.benchmarks.sweep.Model.Item;
import dev.pathmemo.benchmarks.sweep.Source.State;
import dev.pathmemo.benchmarks.sweep.Source.Ui;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Times every job and edit on one source, in a JVM of its own, and prints a line for each cell. */
public final class Sweep {
  private static final int ROUNDS = 2;
  private static final long NANOS_PER_ROUND = 1_500_000;
  private static final List<Integer> WARMING_SIZES = List.of(20, 3_000);

  /** Keeps the compiler from dropping a call. */
  @SuppressWarnings("UnusedVariable")
  private static volatile @Nullable Object sink;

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
              ? time(state -> job.maker().get().function().apply(state), turn -> before.get())
              : 0;
      Job.Made<S> made = job.maker().get();
      double plain = time(job.plain(), turn -> before.get());
      edits.forEach(
          (edit, after) -> {
            IntFunction<S> states = inTurn(before, after, edit);
            if (!Objects.equals(
                made.function().apply(after.get()), job.plain().apply(after.get()))) {
              throw new IllegalStateException(
                  job.name() + " is wrong on " + source.name() + ", " + edit);
            }
            long misses = made.handle().stats().misses();
            double memoized = time(made.function(), states);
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
                    memoized,
                    afresh,
                    made.handle().stats().misses() > misses + 2));
          });
    }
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
