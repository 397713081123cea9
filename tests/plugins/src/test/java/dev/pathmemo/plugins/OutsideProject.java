package dev.pathmemo.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A copy of src/test/project, to edit and to build. */
record OutsideProject(Path root) {
  static final Path TEMPLATE = Path.of("src", "test", "project");

  /** A first build downloads the Kotlin compiler. */
  private static final int LONGEST_BUILD_MINUTES = 10;

  static OutsideProject in(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(TEMPLATE)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, root.resolve(TEMPLATE.relativize(file)));
      }
    }
    return new OutsideProject(root);
  }

  void replace(String file, String old, String replacement) throws IOException {
    String text = Files.readString(root.resolve(file));
    assertThat(text).containsOnlyOnce(old);
    Files.writeString(root.resolve(file), text.replace(old, replacement));
  }

  /** Edits one file of each language. The new field comes first by name, and renumbers the rest. */
  void addFields() throws IOException {
    String ledger = "src/main/java/com/example/state/Ledger.java";
    replace(ledger, "record Entry(", "record Entry(int added, ");
    replace(ledger, "new Entry(", "new Entry(10, ");
    replace(ledger, "entry.amount", "entry.added + entry.amount");
    String person = "src/main/kotlin/com/example/model/Person.kt";
    replace(person, "val note: String", "val note: String, val added: Int = 10");
    replace(person, "= age", "= added + age");
  }

  FileTime dateOf(String file) throws IOException {
    return Files.getLastModifiedTime(root.resolve(file));
  }

  /** Runs a build tool on the JDK that runs the tests. */
  Outcome run(List<String> tool, String... arguments) throws IOException, InterruptedException {
    Path log = root.resolve("build.log");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(tool.stream(), Stream.of(arguments)).toList())
            .directory(root.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().keySet().removeAll(Set.of("MAVEN_ARGS", "MAVEN_BASEDIR"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (own, quick) -> own + " " + quick);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(LONGEST_BUILD_MINUTES, TimeUnit.MINUTES))
          .as("%s ended", builder.command())
          .isTrue();
      return new Outcome(process.exitValue(), Files.readString(log));
    } finally {
      process.destroyForcibly();
    }
  }
}
