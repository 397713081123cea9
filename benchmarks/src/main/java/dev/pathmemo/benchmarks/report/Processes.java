package dev.pathmemo.benchmarks.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs the measurements that live in other processes. */
final class Processes {
  private Processes() {}

  /** Measures a JavaScript library, in production mode. */
  static Figure node(String library, String change, int tasks) {
    String[] numbers =
        output(
                List.of(
                    "node", "benchmarks/node/measure.js", library, change, String.valueOf(tasks)))
            .split(" ", -1);
    Figure figure =
        new Figure(
            Double.parseDouble(numbers[0]),
            Double.parseDouble(numbers[1]),
            Double.parseDouble(numbers[2]));
    System.out.println("node " + library + " " + change + " " + tasks + ": " + figure.time());
    return figure;
  }

  /** Runs a JVM like this one, and returns what it prints. */
  static String java(List<String> arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return output(Stream.concat(Stream.of(java), arguments.stream()).toList());
  }

  static String output(List<String> command) {
    try {
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
      builder.environment().put("NODE_ENV", "production");
      Process process = builder.start();
      String text =
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
      if (process.waitFor() != 0) {
        throw new IllegalStateException(command + " failed: " + text);
      }
      return text;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(
          "Cannot run " + command.get(0) + ". Check that it is installed.", e);
    }
  }
}
