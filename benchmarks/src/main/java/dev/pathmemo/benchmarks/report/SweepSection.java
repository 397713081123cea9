package dev.pathmemo.benchmarks.report;

import static java.util.Objects.requireNonNull;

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
import org.jspecify.annotations.Nullable;

/**
 * The worst cell of the sweep for each kind of call. It also prints the next worst, and writes all
 * cells to a file.
 *
 * @param sizes the numbers of elements, rising
 * @param largest one more, for a few sources
 */
record SweepSection(List<String> sources, List<Integer> sizes, List<Integer> largest)
    implements Report.Section {
  static final SweepSection QUICK =
      new SweepSection(
          List.of("List", "ArrayList", "Map", "Seq", "Vector", "vavr.Map:HashMap", "vavr.HashMap"),
          List.of(10, 1_000, 10_000, 100_000),
          List.of());
  static final SweepSection FULL =
      new SweepSection(
          Sweep.sources(), List.of(10, 100, 1_000, 10_000, 100_000), List.of(1_000_000));

  private static final List<String> WITH_IMMUTABLES = List.of("List", "Vector");
  private static final List<String> WITH_LARGEST = List.of("Vector");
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

  /** A ratio that should stay below a bound. */
  private record Rule(
      String name,
      String against,
      double bound,
      Predicate<Cell> applies,
      ToDoubleFunction<Cell> ratio) {
    static Rule ofTime(
        String name,
        String against,
        double bound,
        Predicate<Cell> applies,
        ToDoubleFunction<Cell> base) {
      return new Rule(
          name, against, bound, applies, cell -> cell.memoized() / base.applyAsDouble(cell));
    }

    double ratioOf(Cell cell) {
      return ratio.applyAsDouble(cell);
    }
  }

  @Override
  public Map<String, String> run() throws IOException {
    List<Cell> cells = new ArrayList<>();
    sources.forEach(source -> cells.addAll(measure(source, Model.RECORDS)));
    WITH_IMMUTABLES.forEach(source -> cells.addAll(measure(source, Model.IMMUTABLES)));
    Files.write(CELLS, cells.stream().map(Cell::toLine).toList());
    Table table =
        new Table("Call", "Against", "Aim", "Cells within it", "Median", "Worst", "The worst case");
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
          times(rule.bound),
          "%,d of %,d"
              .formatted(
                  worst.stream().filter(cell -> rule.ratioOf(cell) <= rule.bound).count(),
                  worst.size()),
          times(rule.ratioOf(worst.get(worst.size() / 2))),
          times(rule.ratioOf(worst.get(0))),
          worst.get(0).describe());
    }
    return Map.of(
        "sweep", "%,d cells, of %d sources.\n\n%s".formatted(cells.size(), sources.size(), table));
  }

  private List<Rule> rulesFor(List<Cell> cells) {
    Map<List<Object>, Cell> byKey = new HashMap<>();
    cells.forEach(cell -> byKey.put(keyOf(cell, cell.source(), cell.job(), cell.size()), cell));
    Function<Cell, @Nullable Cell> byInterface =
        cell ->
            byKey.get(
                keyOf(cell, BY_INTERFACE.getOrDefault(cell.source(), ""), cell.job(), cell.size()));
    Function<Cell, @Nullable Cell> smaller =
        cell -> byKey.get(keyOf(cell, cell.source(), cell.job(), cell.size() / 10));
    // A stream with a limit stops early, so no stream counts as quicker than a sum of all.
    ToDoubleFunction<Cell> stream =
        cell ->
            Math.max(
                cell.plain(),
                requireNonNull(byKey.get(keyOf(cell, cell.source(), "sumLong", cell.size())))
                    .plain());
    int large = sizes.get(sizes.size() - 1);
    Predicate<Cell> isLarge = cell -> cell.isView() && cell.size() == large;
    Predicate<Cell> oneEdit = isLarge.and(cell -> cell.edit() == Edit.ONE);
    Predicate<Cell> ofJdkMap =
        isLarge
            .and(from("JDK_MAP_OR_SET"))
            .and(cell -> cell.edit() == Edit.ONE || cell.edit() == Edit.INSERT);
    String among = "among %,d".formatted(large);
    return List.of(
        Rule.ofTime(
            "A selector's miss",
            "the plain function plus 125 ns",
            8,
            cell -> !cell.isView() && cell.missed(),
            cell -> cell.plain() + 125),
        Rule.ofTime(
            "A selector's hit",
            "the plain function plus 250 ns",
            2,
            cell -> !cell.isView() && !cell.missed(),
            cell -> cell.plain() + 250),
        Rule.ofTime("A view's update", "a new view", 1.5, Cell::isView, Cell::afresh),
        Rule.ofTime(
            "One edit " + among + ", from Vavr",
            "a stream over all",
            0.05,
            oneEdit.and(from("VAVR")),
            stream),
        Rule.ofTime(
            "The same, from a JDK list",
            "a stream over all",
            0.5,
            oneEdit.and(from("JDK_LIST")),
            stream),
        Rule.ofTime(
            "An edit or insertion, from a JDK map or set: a sort",
            "its stream",
            1,
            ofJdkMap.and(cell -> cell.job().startsWith("sorted")),
            stream),
        Rule.ofTime(
            "The same: a sum",
            "its stream",
            3,
            ofJdkMap.and(cell -> cell.job().startsWith("sum")),
            stream),
        Rule.ofTime(
            "A field declared by its class",
            "one declared by its interface",
            2,
            cell -> byInterface.apply(cell) != null,
            cell -> requireNonNull(byInterface.apply(cell)).memoized()),
        Rule.ofTime(
            "Ten times the size: time",
            "the smaller",
            15,
            cell -> smaller.apply(cell) != null,
            cell -> requireNonNull(smaller.apply(cell)).memoized()),
        new Rule(
            "Ten times the size: allocation",
            "the smaller plus 100 B",
            15,
            cell -> smaller.apply(cell) != null,
            cell -> cell.bytes() / (requireNonNull(smaller.apply(cell)).bytes() + 100)));
  }

  private static Predicate<Cell> from(String kind) {
    return cell -> cell.kind().equals(kind);
  }

  private static List<Object> keyOf(Cell cell, String source, String job, int size) {
    return List.of(source, cell.model(), job, cell.edit(), size);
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
    boolean takesLargest = model == Model.RECORDS && WITH_LARGEST.contains(source);
    Stream<Integer> all =
        Stream.concat(sizes.stream(), takesLargest ? largest.stream() : Stream.empty());
    return Processes.java(Stream.concat(start, all.map(String::valueOf)).toList())
        .lines()
        .map(Cell::parse)
        .toList();
  }
}
