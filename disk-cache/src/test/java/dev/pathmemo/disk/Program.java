package dev.pathmemo.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** An application that a test edits, compiles and starts again. Its cache outlives all that. */
final class Program {
  /** Jackson and the disk cache. */
  private static final List<String> LIBRARIES =
      Pattern.compile(File.pathSeparator)
          .splitAsStream(System.getProperty("java.class.path"))
          .filter(
              entry ->
                  entry.contains("fasterxml")
                      || entry.contains("jspecify")
                      || entry.contains("selectors")
                      || Path.of(entry).equals(Path.of("target", "classes").toAbsolutePath()))
          .toList();

  final Path classes;
  final Path cache;
  private final Path home;
  private final Map<String, String> sources = new TreeMap<>();

  /**
   * @param body the statements of a method that has {@code cache} and {@code input}, and returns
   *     what it has to say
   */
  Program(Path home, String body) {
    this.home = home;
    classes = home.resolve("classes");
    cache = home.resolve("cache");
    with(
        "Main",
        """
        public class Main implements BiFunction<DiskCache, String, Object> {
          public Object apply(DiskCache cache, String input) { %s }
          public static void main(String[] args) {
            System.out.println(new Main().apply(DiskCache.at(java.nio.file.Path.of(args[0])), args[1]));
          }
        }"""
            .formatted(body));
  }

  Program with(String name, String source) {
    sources.put(name, source);
    return this;
  }

  Program edit(String name, String before, String after) throws IOException {
    assertThat(sources.get(name)).contains(before);
    return with(name, sources.get(name).replace(before, after)).compile();
  }

  Program compile() throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-d", classes.toString(), "-cp", classPath()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      String header =
          "package shop; import dev.pathmemo.disk.*; import java.util.*; import java.util.function.*;";
      arguments.add(
          Files.writeString(
                  home.resolve(source.getKey() + ".java"),
                  (source.getValue().startsWith("package") ? "" : header) + source.getValue())
              .toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    return this;
  }

  /** Runs in a class loader of its own. */
  String run(String input) throws Exception {
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      return runIn(loader, input);
    }
  }

  /** The same, from a new jar. */
  String runPacked() throws Exception {
    Path jar = home.resolve(UUID.randomUUID() + ".jar");
    java.util.spi.ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), ".");
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
      return runIn(loader, "");
    }
  }

  @SuppressWarnings("unchecked")
  String runIn(ClassLoader loader, String input) throws ReflectiveOperationException {
    Object main = loader.loadClass("shop.Main").getConstructor().newInstance();
    return ((BiFunction<DiskCache, String, Object>) main)
        .apply(DiskCache.at(cache), input)
        .toString();
  }

  Process startJvm(String input) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            classPath(),
            "shop.Main",
            cache.toString(),
            input)
        .redirectErrorStream(true)
        .start();
  }

  String runInJvm(String input) throws IOException {
    return String.join("\n", startJvm(input).inputReader().lines().toList());
  }

  private String classPath() {
    return String.join(
        File.pathSeparator,
        Stream.concat(Stream.of(classes.toString()), LIBRARIES.stream()).toList());
  }
}
