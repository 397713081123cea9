package dev.pathmemo.benchmarks.report;

import dev.pathmemo.benchmarks.Beside;
import dev.pathmemo.benchmarks.Requests;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** What runs on some threads cost the others. */
final class ThreadSections {
  private static final String ATTACH = "-XX:+EnableDynamicAgentLoading";

  private ThreadSections() {}

  static Map<String, String> beside() {
    Table table = new Table("Work", "State", "Beside 1 run", "16", "200");
    beside(table, "A plain loop that calls no selector", "plainLoop", 20);
    beside(table, "A hit on a new state", "hit", 1000);
    beside(table, "A miss", "miss", 20);
    return Map.of("beside", table.toString());
  }

  private static void beside(Table table, String work, String method, int batch) {
    BiFunction<Integer, Boolean, Figure> measure =
        (runs, shared) ->
            new Jmh(Beside.class, method)
                .with("runs", runs)
                .with("shared", shared)
                .batch(batch)
                .longWarmUp()
                .run();
    Figure alone = measure.apply(0, false).best(measure.apply(0, false));
    for (boolean shared : List.of(false, true)) {
      Stream<String> ratios =
          Stream.of(1, 16, 200)
              .map(runs -> CasesSection.times(measure.apply(runs, shared).nanos() / alone.nanos()));
      table.row(
          Stream.concat(Stream.of(work, shared ? "shared" : "separate"), ratios)
              .toArray(String[]::new));
    }
  }

  static Map<String, String> throughput() throws IOException {
    Table table =
        new Table("Set-up", "Threads", "Throughput against one thread", "Misses per request");
    String classPath = System.getProperty("java.class.path");
    String home = System.getProperty("java.home");
    throughput(table, "Agent", home, List.of(ATTACH, "-cp", classPath), "1", "2", "64");
    List<String> woven =
        List.of("-cp", FirstCallSection.wovenCopy() + File.pathSeparator + classPath);
    throughput(table, "Woven in the build, no agent", home, woven, "1", "2", "64");
    String home25 = System.getenv("JAVA25_HOME");
    if (home25 == null) {
      System.out.println("JAVA25_HOME is not set, so virtual threads are left out.");
    } else {
      throughput(
          table,
          "Agent, Java 25",
          home25,
          List.of(ATTACH, "-cp", classPath),
          "1",
          "2",
          "64",
          "v64",
          "v10000");
    }
    return Map.of("throughput", table.toString());
  }

  private static void throughput(
      Table table, String setUp, String home, List<String> options, String... threads) {
    List<String> command =
        new ArrayList<>(List.of(Path.of(home, "bin", "java").toString(), "-Xms512m", "-Xmx512m"));
    command.addAll(options);
    command.add(Requests.class.getName());
    command.addAll(List.of(threads));
    List<String[]> lines =
        Processes.output(command).lines().map(line -> line.split(" ", -1)).toList();
    for (int i = 0; i < threads.length; i++) {
      table.row(
          setUp,
          threads[i].replaceAll("v(.*)", "$1 virtual"),
          CasesSection.times(
              Double.parseDouble(lines.get(0)[0]) / Double.parseDouble(lines.get(i)[0])),
          Figure.number(Double.parseDouble(lines.get(i)[1])));
    }
  }
}
