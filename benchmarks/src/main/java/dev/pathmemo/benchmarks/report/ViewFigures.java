package dev.pathmemo.benchmarks.report;

import dev.pathmemo.benchmarks.views.ViewMemory;
import dev.pathmemo.benchmarks.views.ViewTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Measures the figures of incremental views, each in a process of its own. */
final class ViewFigures {
  private final Map<List<?>, Double> times = new HashMap<>();
  private final double seconds;

  /** Takes how long to measure each figure. */
  ViewFigures(double seconds) {
    this.seconds = seconds;
  }

  double nanos(String work, String library, String source, int tasks) {
    Double known = times.get(List.of(work, library, source, tasks));
    return known == null ? measure(work, library, source, tasks) : known;
  }

  /** Measures a figure, perhaps not for the first time, and returns the best so far. */
  double measure(String work, String library, String source, int tasks) {
    // The same settings as in benchmarks/view.
    String heap = tasks > 100_000 ? "1536m" : "512m";
    List<String> options =
        List.of("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch", "-XX:+UseG1GC");
    double nanos = java(options, ViewTime.class, work, library, source, tasks, seconds);
    List<?> title = List.of(work, library, source, tasks);
    System.out.println(title + ": " + Figure.time(nanos));
    return times.merge(title, nanos, Math::min);
  }

  double bytesPerTask(String library, String source, int tasks) {
    // This collector, so set, leaves no dead space that would count as used.
    List<String> options = List.of("-Xmx1g", "-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0");
    return java(options, ViewMemory.class, library, source, tasks);
  }

  /** The time of an edit on Node.js, and the bytes kept for each task. */
  Figure onNode(String library, int tasks) {
    String[] numbers =
        Processes.output(
                List.of(
                    "node",
                    "--expose-gc",
                    "benchmarks/node/views.js",
                    library,
                    String.valueOf(tasks),
                    String.valueOf(seconds)))
            .split(" ", -1);
    Figure figure = new Figure(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]), 0);
    System.out.println("node " + library + " " + tasks + ": " + figure.time());
    return figure;
  }

  private static double java(List<String> options, Class<?> main, Object... arguments) {
    List<String> command = new ArrayList<>(options);
    command.add("-XX:+EnableDynamicAgentLoading");
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    return Double.parseDouble(Processes.java(command));
  }
}
