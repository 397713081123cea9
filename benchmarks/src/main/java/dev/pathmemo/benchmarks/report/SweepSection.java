package dev.pathmemo.benchmarks.report;

import dev.pathmemo.benchmarks.sweep.Cell;
import dev.pathmemo.benchmarks.sweep.Edit;
import dev.pathmemo.benchmarks.sweep.Model;
import dev.pathmemo.benchmarks.sweep.Sweep;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The worst cell of the sweep for each kind of call. It also prints the next worst, and writes all
 * cells to a file.
 *
 * @param sizes the numbers of elements, rising
 * @param immutablesSources the sources that are swept with Immutables values too
 */
record SweepSection(List<Integer> sizes, List<String> immutablesSources) implements Report.Section {
  static final SweepSection QUICK =
      new SweepSection(List.of(10, 1_000, 10_000), List.of("List", "Seq"));
  static final SweepSection FULL =
      new SweepSection(List.of(10, 100, 1_000, 10_000, 100_000, 1_000_000), Sweep.sources());

  private static final Path CELLS = Path.of("benchmarks", "target", "sweep.tsv");
  private static final int SHOWN = 8;

  /** For a field that is declared by its class, the source that has it by its interface. */
  private static final Map<String, String> BY_INTERFACE =
      Map.of(
          "ArrayList",
          "List",
          "ImmutableList",
          "List",
          "NavigableMap",
          "Map:TreeMap",
          "Vector",
          "Seq",
          "vavr.HashMap",
          "vavr.Map:HashMap");

  /** A time, against another that it should stay below. */
  private record Rule(
      String name, String against, Predicate<Cell> applies, ToDoubleFunction<Cell> base) {
    double ratioOf(Cell cell) {
      return cell.memoized() / base.applyAsDouble(cell);
    }
  }

  @Override
  public Map<String, String> run() throws IOException {
    List<Cell> cells = new ArrayList<>();
    Sweep.sources().forEach(source -> cells.addAll(measure(source, Model.RECORDS)));
    immutablesSources.forEach(source -> cells.addAll(measure(source, Model.IMMUTABLES)));
    Files.write(CELLS, cells.stream().map(Cell::toLine).toList());
    Table table = new Table("Call", "Against", "Median", "Worst", "The worst case");
    for (Rule rule : rulesFor(cells)) {
      List<Cell> worst =
          cells.stream()
              .filter(rule.applies)
              .sorted(Comparator.comparingDouble(rule::ratioOf).reversed())
              .toList();
      System.out.println(rule.name + ", against " + rule.against);
      worst.stream()
          .limit(SHOWN)
          .forEach(
              cell ->
                  System.out.println("  " + times(rule.ratioOf(cell)) + "  " + cell.describe()));
      table.row(
          rule.name,
          rule.against,
          times(rule.ratioOf(worst.get(worst.size() / 2))),
          times(rule.ratioOf(worst.get(0))),
          worst.get(0).describe());
    }
    return Map.of("sweep", table.toString());
  }

  private List<Rule> rulesFor(List<Cell> cells) {
    Map<List<Object>, Double> times = new HashMap<>();
    cells.forEach(cell -> times.put(keyOf(cell, cell.source(), cell.size()), cell.memoized()));
    int large = Math.min(100_000, sizes.get(sizes.size() - 1));
    Predicate<Cell> oneEdit =
        cell -> cell.isView() && cell.edit() == Edit.ONE && cell.size() == large;
    Function<Cell, List<Object>> byInterface =
        cell -> keyOf(cell, BY_INTERFACE.getOrDefault(cell.source(), ""), cell.size());
    Function<Cell, List<Object>> smaller = cell -> keyOf(cell, cell.source(), cell.size() / 10);
    return List.of(
        new Rule(
            "A selector's miss",
            "the plain function plus 125 ns",
            cell -> !cell.isView() && cell.missed(),
            cell -> cell.plain() + 125),
        new Rule(
            "A selector's hit",
            "the plain function plus 250 ns",
            cell -> !cell.isView() && !cell.missed(),
            cell -> cell.plain() + 250),
        new Rule("A view's update", "a new view", Cell::isView, Cell::afresh),
        new Rule(
            "One edit, from Vavr",
            "the stream",
            oneEdit.and(cell -> cell.kind().equals("VAVR")),
            Cell::plain),
        new Rule(
            "One edit, from a JDK list",
            "the stream",
            oneEdit.and(cell -> cell.kind().equals("JDK_LIST")),
            Cell::plain),
        new Rule(
            "One edit, from a JDK map or set",
            "the stream",
            oneEdit.and(cell -> cell.kind().equals("JDK_MAP_OR_SET")),
            Cell::plain),
        new Rule(
            "A field declared by its class",
            "one declared by its interface",
            cell -> times.containsKey(byInterface.apply(cell)),
            cell -> times.getOrDefault(byInterface.apply(cell), 0.0)),
        new Rule(
            "Ten times the size",
            "the smaller",
            cell -> times.containsKey(smaller.apply(cell)),
            cell -> times.getOrDefault(smaller.apply(cell), 0.0)));
  }

  private static List<Object> keyOf(Cell cell, String source, int size) {
    return List.of(source, cell.model(), cell.job(), cell.edit(), size);
  }

  private static String times(double ratio) {
    return Figure.number(ratio) + " ×";
  }

  private List<Cell> measure(String source, Model model) {
    Stream<String> start =
        Stream.of(
            "-Xms2g",
            "-XX:+AlwaysPreTouch",
            "-XX:+EnableDynamicAgentLoading",
            "-cp",
            System.getProperty("java.class.path"),
            Sweep.class.getName(),
            source,
            model.name());
    return Processes.java(Stream.concat(start, sizes.stream().map(String::valueOf)).toList())
        .lines()
        .map(Cell::parse)
        .toList();
  }
}
