package dev.pathmemo.benchmarks.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Incremental views, against the plain stream and the peers. */
final class ViewsSection implements Report.Section {
  /** Something to measure, by its name on the command line and its heading. */
  private record Named(String name, String heading) {}

  private static final List<Named> SOURCES =
      List.of(
          new Named("list", "JDK list"),
          new Named("vector", "Vavr `Vector`"),
          new Named("hashmap", "Vavr `HashMap`"),
          new Named("treemap", "Vavr `TreeMap`"));
  private static final List<Named> PEERS =
      List.of(new Named("glazed", "Glazed Lists"), new Named("javafx", "JavaFX, with no join"));
  private static final List<Named> OTHER_WORK =
      List.of(
          new Named("rename", "One user is renamed"),
          new Named("first", "The first call"),
          new Named("search", "A new search text"),
          new Named("group", "`groupBy`, after one edit"),
          new Named("sum", "`sumLong`, after one edit"));

  private static final int HEADLINE_ROUNDS = 3;

  /** A smoke run shows that everything works. Its figures mean nothing, and stay off the page. */
  private final boolean smoke = System.getenv("VIEWS_SMOKE") != null;

  private final List<Integer> sizes =
      smoke ? List.of(1000) : List.of(1000, 10_000, 100_000, 1_000_000);
  private final int headlineSize = smoke ? 1000 : 100_000;
  private final ViewFigures figures = new ViewFigures(smoke ? 0.01 : 0.75);

  @Override
  public Map<String, String> run() {
    Figure tanStack = figures.onNode("tanstack", headlineSize);
    measureHeadlines();
    Map<String, String> blocks =
        Map.of(
            "views-edit", edits(),
            "views-peers", peers(tanStack),
            "views-other", otherWork(),
            "views-memory", memory(tanStack));
    if (smoke) {
      blocks.values().forEach(System.out::println);
      return Map.of();
    }
    return blocks;
  }

  /** In turns, so that a slow spell of the machine does not fall on one side alone. */
  private void measureHeadlines() {
    for (int round = 0; round < (smoke ? 1 : HEADLINE_ROUNDS); round++) {
      for (Named source : SOURCES) {
        double unusedPlain = figures.measure("edit", "plain", source.name, headlineSize);
        double unusedOurs = figures.measure("edit", "pathmemo", source.name, headlineSize);
      }
      double unusedPeer = figures.measure("edit", "glazed", "vector", headlineSize);
    }
  }

  private String edits() {
    Table table = new Table("Source", "Tasks", "Plain stream", "pathmemo", "Against the stream");
    for (Named source : SOURCES) {
      for (int tasks : sizes) {
        double plain = figures.nanos("edit", "plain", source.name, tasks);
        double ours = figures.nanos("edit", "pathmemo", source.name, tasks);
        row(table, plain, ours, source.heading, String.format(Locale.ROOT, "%,d", tasks));
      }
    }
    return table.toString();
  }

  private String peers(Figure tanStack) {
    Table table = new Table("Library", "Plain stream", "One edit", "Against the stream");
    double plain = figures.nanos("edit", "plain", "list", headlineSize);
    for (Named source : SOURCES.subList(0, 2)) {
      double ours = figures.nanos("edit", "pathmemo", source.name, headlineSize);
      row(table, plain, ours, "pathmemo, " + source.heading);
    }
    // A peer has its own list. A vector only feeds it, without large copies to spoil its caches.
    for (Named peer : PEERS) {
      row(table, plain, figures.nanos("edit", peer.name, "vector", headlineSize), peer.heading);
    }
    double plainOnNode = figures.onNode("plain", headlineSize).nanos();
    row(table, plainOnNode, tanStack.nanos(), "TanStack DB, on Node.js");
    return table.toString();
  }

  private String otherWork() {
    Table table = new Table("Work", "Plain stream", "pathmemo", "Against the stream");
    for (Named work : OTHER_WORK) {
      double plain = figures.nanos(work.name, "plain", "vector", headlineSize);
      row(table, plain, figures.nanos(work.name, "pathmemo", "vector", headlineSize), work.heading);
    }
    return table.toString();
  }

  private String memory(Figure tanStack) {
    Table table = new Table("Library", "Kept per task");
    for (Named source : SOURCES) {
      double bytes = figures.bytesPerTask("pathmemo", source.name, headlineSize);
      table.row("pathmemo, " + source.heading, Figure.size(bytes));
    }
    for (Named peer : PEERS) {
      table.row(peer.heading, Figure.size(figures.bytesPerTask(peer.name, "vector", headlineSize)));
    }
    table.row("TanStack DB, on Node.js", Figure.size(tanStack.bytes()));
    return table.toString();
  }

  private static void row(Table table, double plain, double nanos, String... headings) {
    String ratio =
        nanos <= plain
            ? CasesSection.times(plain / nanos) + " faster"
            : CasesSection.times(nanos / plain) + " slower";
    table.row(
        Stream.concat(Stream.of(headings), Stream.of(Figure.time(plain), Figure.time(nanos), ratio))
            .toArray(String[]::new));
  }
}
