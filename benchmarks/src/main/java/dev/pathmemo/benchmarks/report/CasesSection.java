package dev.pathmemo.benchmarks.report;

import dev.pathmemo.benchmarks.report.Cases.Change;
import dev.pathmemo.benchmarks.report.Cases.Library;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The four cases: the tables and the chart. */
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
        "cases", table(cases, Cases.HEADLINE_SIZE) + "\n" + otherSizes, "machine", machine());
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

  static String times(double ratio) {
    return Figure.number(ratio) + " ×";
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
