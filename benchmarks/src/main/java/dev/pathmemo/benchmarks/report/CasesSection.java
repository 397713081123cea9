package dev.pathmemo.benchmarks.report;

import dev.pathmemo.benchmarks.Contender;
import dev.pathmemo.benchmarks.report.Cases.Change;
import dev.pathmemo.benchmarks.report.Cases.Library;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The four cases: the tables, the chart, and the ratios that the targets are set on. */
final class CasesSection implements Report.Section {
  @Override
  public Map<String, String> run() throws IOException {
    Cases cases = Cases.measure();
    Files.writeString(Path.of("docs", "speed.svg"), Chart.of(cases));
    String otherSizes =
        Cases.SIZES.stream()
            .filter(tasks -> tasks != Cases.HEADLINE_SIZE)
            .map(
                tasks ->
                    String.format(
                        Locale.ROOT,
                        "<details><summary>%,d tasks</summary>%n%n%s%n</details>%n",
                        tasks,
                        table(cases, tasks)))
            .collect(Collectors.joining());
    return Map.of(
        "cases",
        table(cases, Cases.HEADLINE_SIZE) + "\n" + otherSizes,
        "targets",
        targets(cases),
        "machine",
        machine());
  }

  private static Table table(Cases cases, int tasks) {
    Table table =
        new Table(
            Stream.concat(
                    Stream.of("State", "Library"), Cases.CHANGES.stream().map(Change::heading))
                .toArray(String[]::new));
    for (Library library : Cases.libraries()) {
      if (Cases.covers(library, tasks)) {
        List<String> cells = new ArrayList<>(List.of(library.model(), library.name()));
        for (Change change : Cases.CHANGES) {
          Figure figure = cases.get(library, change, tasks);
          cells.add(
              figure.time()
                  + ", "
                  + Figure.size(figure.bytes())
                  + ", "
                  + Math.round(figure.reruns() * 100)
                  + "%");
        }
        table.row(cells.toArray(String[]::new));
      }
    }
    return table;
  }

  private static String targets(Cases cases) {
    Table table = new Table("Case", "Target", "records", "immutables");
    row(
        table,
        cases,
        "Same state",
        "at most 3 × hand-written",
        m -> m.over(Contender.HAND_WRITTEN, Cases.SAME));
    row(
        table,
        cases,
        "Same state",
        "no allocation",
        m -> Figure.size(m.ours(Cases.SAME, Cases.HEADLINE_SIZE).bytes()));
    row(
        table,
        cases,
        "Unrelated change",
        "50 × faster than plain",
        m -> m.speedUp(Contender.PATHMEMO, Cases.UNRELATED));
    row(
        table,
        cases,
        "Unrelated change, path tier only",
        "",
        m -> m.speedUp(Contender.PATH_TIER_ONLY, Cases.UNRELATED));
    row(
        table,
        cases,
        "Unrelated change, 100,000 against 1,000 tasks",
        "flat",
        m ->
            times(
                m.ours(Cases.UNRELATED, 100_000).nanos() / m.ours(Cases.UNRELATED, 1000).nanos()));
    row(
        table,
        cases,
        "Unread field",
        "5 × faster than plain",
        m -> m.speedUp(Contender.PATHMEMO, Cases.UNREAD));
    row(
        table,
        cases,
        "Read field",
        "at most 4 × plain; 6 × with proxies",
        m -> m.over(Contender.PLAIN, Cases.READ));
    row(
        table,
        cases,
        "Least lead over proxy-memoize and memoize-state",
        "above 1 ×",
        Ratios::leastLead);
    row(
        table,
        cases,
        "Ten times the tasks: time of the worst case",
        "at most 12 ×",
        m -> m.worstGrowth(Figure::nanos));
    row(
        table,
        cases,
        "Ten times the tasks: allocation of the worst case",
        "at most 12 ×",
        m -> m.worstGrowth(figure -> Math.max(100, figure.bytes())));
    return table.toString();
  }

  private static void row(
      Table table, Cases cases, String name, String target, Function<Ratios, String> figure) {
    table.row(
        name,
        target,
        figure.apply(new Ratios(cases, "records")),
        figure.apply(new Ratios(cases, "immutables")));
  }

  static String times(double ratio) {
    return Figure.number(ratio) + " ×";
  }

  private record Ratios(Cases cases, String model) {
    Figure ours(Change change, int tasks) {
      return cases.get(Library.of(Contender.PATHMEMO, model), change, tasks);
    }

    double nanos(Contender contender, Change change) {
      return cases.get(Library.of(contender, model), change, Cases.HEADLINE_SIZE).nanos();
    }

    String over(Contender other, Change change) {
      return times(nanos(Contender.PATHMEMO, change) / nanos(other, change));
    }

    String speedUp(Contender contender, Change change) {
      return times(nanos(Contender.PLAIN, change) / nanos(contender, change));
    }

    String leastLead() {
      double least = Double.MAX_VALUE;
      for (String peer : List.of("proxy-memoize", "memoize-state")) {
        for (Change change : Cases.CHANGES) {
          least =
              Math.min(
                  least,
                  cases.get(Library.onNode(peer), change, Cases.HEADLINE_SIZE).nanos()
                      / nanos(Contender.PATHMEMO, change));
        }
      }
      return times(least);
    }

    String worstGrowth(ToDoubleFunction<Figure> cost) {
      double worst = 0;
      for (Change change : Cases.CHANGES) {
        for (int tasks : Cases.SIZES.subList(1, Cases.SIZES.size())) {
          worst =
              Math.max(
                  worst,
                  cost.applyAsDouble(ours(change, tasks))
                      / cost.applyAsDouble(ours(change, tasks / 10)));
        }
      }
      return times(worst);
    }
  }

  private static String machine() throws IOException {
    Path cpuInfo = Path.of("/proc/cpuinfo");
    String processor =
        (Files.exists(cpuInfo) ? Files.readAllLines(cpuInfo) : List.<String>of())
            .stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 2))
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    return "Measured on %d cores (%s), %s, Java %s with G1, Node.js %s.%n"
        .formatted(
            Runtime.getRuntime().availableProcessors(),
            processor,
            System.getProperty("os.name"),
            System.getProperty("java.version"),
            Processes.output(List.of("node", "--version")));
  }
}
