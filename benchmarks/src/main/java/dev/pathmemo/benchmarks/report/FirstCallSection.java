package dev.pathmemo.benchmarks.report;

import dev.pathmemo.benchmarks.OneShot;
import dev.pathmemo.tracker.Weave;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How long the first call takes in a new JVM, under each way of tracking. */
final class FirstCallSection implements Report.Section {
  private static final int JVMS = 5;
  private static final Path TARGET = Path.of("benchmarks", "target");

  @Override
  public Map<String, String> run() throws IOException {
    String classPath = System.getProperty("java.class.path");
    String tracker =
        Stream.of(classPath.split(File.pathSeparator, -1))
            .filter(entry -> entry.contains("pathmemo-tracker"))
            .findFirst()
            .orElseThrow();
    Table table = new Table("Set-up", "First call");
    table.row(
        "Records, attaching",
        fastest("records", "-XX:+EnableDynamicAgentLoading", "-cp", classPath));
    table.row(
        "Records, `-javaagent`", fastest("records", "-javaagent:" + tracker, "-cp", classPath));
    table.row(
        "Records, woven in the build",
        fastest(
            "records",
            "-Dpathmemo.weaving=never",
            "-cp",
            wovenCopy() + File.pathSeparator + classPath));
    table.row("Immutables and Vavr, default", fastest("immutables", "-cp", classPath));
    table.row(
        "Immutables and Vavr, no agent",
        fastest("immutables", "-Dpathmemo.weaving=never", "-cp", classPath));
    return Map.of("first-call", table.toString());
  }

  private static String fastest(String model, String... options) {
    List<String> command =
        Stream.concat(
                Stream.of(options), Stream.of(OneShot.class.getName(), "first-call", model, "1000"))
            .toList();
    return Figure.time(
        IntStream.range(0, JVMS)
            .mapToDouble(i -> Double.parseDouble(Processes.java(command)))
            .min()
            .orElseThrow());
  }

  static Path wovenCopy() throws IOException {
    Path copy = TARGET.resolve("woven");
    Path classes = TARGET.resolve("classes");
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file :
          files.filter(f -> f.getFileName().toString().startsWith("RecordWorkload")).toList()) {
        Path target = copy.resolve(classes.relativize(file));
        Files.createDirectories(target.getParent());
        Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
      }
    }
    Weave.main(new String[] {copy.toString()});
    return copy;
  }
}
