package dev.pathmemo.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.deployment.scenario.Launcher;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A JVM to fork: the same one that runs the build. */
final class Jvm {
  static final String ALLOW_ATTACH = "-XX:+EnableDynamicAgentLoading";
  static final String REFUSE_ATTACH = "-XX:-EnableDynamicAgentLoading";

  private static final int LONGEST_RUN_SECONDS = 120;

  /** What a JVM printed. */
  record Output(int exitCode, List<String> out, String err) {
    /** Asserts a clean exit and exactly these lines on standard output. */
    Output printed(String... blocks) {
      assertThat(exitCode).as("%s %s", out, err).isZero();
      assertThat(out)
          .as("%s", err)
          .containsExactlyElementsOf(String.join("\n", blocks).lines().toList());
      return this;
    }

    void quietly() {
      assertThat(err).isEmpty();
    }

    /** Asserts one warning for each of these classes and no other, each with this advice. */
    void warningOf(String advice, Class<?>... types) {
      List<String> warnings = err.lines().filter(l -> l.contains("compared by identity")).toList();
      assertThat(warnings).hasSameSizeAs(types).allSatisfy(l -> assertThat(l).contains(advice));
      for (Class<?> type : types) {
        assertThat(warnings).anyMatch(line -> line.contains(type.getName() + " is compared"));
      }
      assertThat(err).doesNotContain("IllegalAccess");
    }
  }

  private final List<String> command = new ArrayList<>();
  private final Map<String, String> environment = new HashMap<>();

  Jvm(Path program) {
    command.add(program.toString());
  }

  /** The Maven that runs the build, with the same local repository. */
  static Jvm maven() {
    String script = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
    return new Jvm(Path.of(System.getProperty("maven.home"), "bin", script))
        .and("-B", "-q", "-Dmaven.repo.local=" + System.getProperty("localRepository"));
  }

  /** The scenarios and the library on the class path, after any other entries. */
  static Jvm withLibrary(Path... more) {
    List<Path> path = new ArrayList<>(Jars.libraryAnd(more));
    path.add(Jars.SCENARIOS);
    return with("-cp", Jars.join(path));
  }

  static Jvm with(String... options) {
    return tool("java").and("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx128m").and(options);
  }

  /** A command of the JDK. */
  static Jvm tool(String name) {
    return new Jvm(Path.of(System.getProperty("java.home"), "bin", name));
  }

  Jvm setting(String variable, String value) {
    environment.put(variable, value);
    return this;
  }

  Jvm and(String... options) {
    command.addAll(List.of(options));
    return this;
  }

  Jvm agent(Path jar) {
    return and("-javaagent:" + jar);
  }

  Output play(Class<?>... scenarios) {
    return and(Launcher.class.getName()).run(scenarios);
  }

  Output playInJar(Path executable, Class<?>... scenarios) {
    return and("-jar", executable.toString()).run(scenarios);
  }

  Output playInModule(String module, Class<?>... scenarios) {
    return and("-m", module + "/" + Launcher.class.getName()).run(scenarios);
  }

  private Output run(Class<?>... scenarios) {
    Stream.of(scenarios).map(Class::getSimpleName).forEach(command::add);
    return run();
  }

  Output run() {
    try {
      Path out = Files.createTempFile("pathmemo", ".out");
      Path err = Files.createTempFile("pathmemo", ".err");
      try {
        return new Output(exitCode(out, err), Files.readAllLines(out), Files.readString(err));
      } finally {
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError("Cannot run " + command, e);
    }
  }

  private int exitCode(Path out, Path err) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    // These would change the set-up under test, and announce themselves on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(LONGEST_RUN_SECONDS, TimeUnit.SECONDS))
          .as("%s ended", command)
          .isTrue();
      return process.exitValue();
    } finally {
      process.destroyForcibly();
    }
  }
}
