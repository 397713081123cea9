package dev.pathmemo.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds class directories for a test. */
final class Workbench {
  private Workbench() {}

  /** Compiles one source file into a directory. */
  static void compile(Path classes, String fileName, String source, String... options)
      throws IOException {
    Path file = Files.writeString(Files.createDirectories(classes).resolve(fileName), source);
    compile(classes, List.of(file), options);
    Files.delete(file);
  }

  /** Compiles this module's main sources, which its own build weaves, and leaves them unwoven. */
  static void compileState(Path classes) throws IOException {
    try (Stream<Path> sources =
        Files.list(Path.of("src/main/java/dev/pathmemo/deployment/prewoven"))) {
      compile(classes, sources.toList(), "-cp", Jars.join(Jars.LIBRARY));
    }
  }

  private static void compile(Path classes, List<Path> sources, String... options) {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-proc:none", "-d", classes.toString()));
    sources.forEach(source -> arguments.add(source.toString()));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
  }

  /** Copies the files of a class's package from one class directory to another. */
  static void copyPackage(Class<?> member, Path from, Path to) throws IOException {
    String folder = member.getPackageName().replace('.', '/');
    Path target = Files.createDirectories(to.resolve(folder));
    try (Stream<Path> files = Files.list(from.resolve(folder))) {
      for (Path file : files.toList()) {
        Files.copy(file, target.resolve(file.getFileName()));
      }
    }
  }

  /** Every file below a directory, with its bytes as text. */
  static Map<Path, String> contents(Path directory) throws IOException {
    Map<Path, String> contents = new HashMap<>();
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }
}
