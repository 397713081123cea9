package dev.pathmemo.benchmarks.report;

import dev.pathmemo.benchmarks.Contender;
import dev.pathmemo.benchmarks.OpenTitles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The figures for the four cases: every library, on each model, at each size. */
final class Cases {
  /** A case, by its benchmark method and its heading. */
  record Change(String method, String heading) {}

  /** A row of the tables: a contender on the JVM, or a library on Node.js. */
  record Library(String name, String model, @Nullable Contender contender) {
    static Library of(Contender contender, String model) {
      return new Library(contender.label(), model, contender);
    }

    static Library onNode(String name) {
      return new Library(name, "Node.js", null);
    }
  }

  private record Cell(Library library, Change change, int tasks) {}

  static final Change SAME = new Change("sameState", "same state");
  static final Change UNRELATED = new Change("unrelatedChange", "unrelated change");
  static final Change UNREAD = new Change("unreadField", "unread field");
  static final Change READ = new Change("readField", "read field");
  static final List<Change> CHANGES = List.of(SAME, UNRELATED, UNREAD, READ);
  static final List<String> MODELS = List.of("records", "immutables");
  static final List<Integer> SIZES = List.of(100, 1000, 100_000);
  static final int HEADLINE_SIZE = 1000;

  private final Map<Cell, Figure> figures = new HashMap<>();

  static List<Library> libraries() {
    return Stream.concat(
            MODELS.stream()
                .flatMap(
                    model ->
                        Stream.of(Contender.values())
                            .map(contender -> Library.of(contender, model))),
            Stream.of("plain", "reselect", "proxy-memoize", "memoize-state").map(Library::onNode))
        .toList();
  }

  /**
   * Whether a library is measured at a size. The variant without a tier only explains the others.
   */
  static boolean covers(Library library, int tasks) {
    return library.contender != Contender.PATH_TIER_ONLY || tasks == HEADLINE_SIZE;
  }

  static Cases measure() {
    Cases cases = new Cases();
    for (int tasks : SIZES) {
      libraries().stream()
          .filter(library -> covers(library, tasks))
          .forEach(library -> cases.measure(library, tasks));
    }
    // Again for the headline rows, in case a slow spell fell on one of them.
    for (String model : MODELS) {
      Stream.of(Contender.PLAIN, Contender.PATHMEMO)
          .forEach(contender -> cases.measure(Library.of(contender, model), HEADLINE_SIZE));
    }
    return cases;
  }

  Figure get(Library library, Change change, int tasks) {
    return Objects.requireNonNull(
        figures.get(new Cell(library, isPlain(library) ? READ : change, tasks)));
  }

  private void measure(Library library, int tasks) {
    // The plain function does the same work in every case, so all its runs go into one figure.
    for (Change change : isPlain(library) && tasks != HEADLINE_SIZE ? List.of(READ) : CHANGES) {
      Contender contender = library.contender;
      Figure figure =
          contender == null
              ? Processes.node(library.name, change.method, tasks)
              : onJvm(contender, library.model, change, tasks);
      figures.merge(
          new Cell(library, isPlain(library) ? READ : change, tasks), figure, Figure::best);
    }
  }

  private static Figure onJvm(Contender contender, String model, Change change, int tasks) {
    boolean quick =
        contender != Contender.PLAIN
            && contender != Contender.VAVR
            && (change.equals(SAME)
                || (change.equals(UNRELATED) && contender != Contender.CAFFEINE));
    Jmh jmh =
        new Jmh(OpenTitles.class, change.method)
            .with("contender", contender)
            .with("model", model)
            .with("tasks", tasks)
            .batch(quick ? 1000 : 20);
    return (contender.isTracking() && !change.equals(SAME) ? jmh.longWarmUp() : jmh).run();
  }

  private static boolean isPlain(Library library) {
    return library.name.equals("plain");
  }
}
