package dev.pathmemo.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs the Java in the manual. The blocks of one page become the body of one method,
 * with assertions on. A page imports pathmemo's classes itself; the JDK's common ones are given,
 * and so is {@code Path directory}, an empty folder.
 */
class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern JAVA = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern IMPORT = Pattern.compile("^import .*;$", Pattern.MULTILINE);

  private static final List<String> GIVEN =
      List.of(
          "util",
          "util.concurrent",
          "util.concurrent.atomic",
          "util.function",
          "util.stream",
          "time",
          "nio.file");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  static List<Path> pagesWithJava() throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path page : pages()) {
      if (JAVA.matcher(Files.readString(page)).find()) {
        found.add(page);
      }
    }
    return found;
  }

  @ParameterizedTest
  @MethodSource("pagesWithJava")
  void javaCompilesAndRuns(Path page, @TempDir Path classes, @TempDir Path directory)
      throws Throwable {
    Path source =
        Files.writeString(classes.resolve("Page.java"), programOf(Files.readString(page)));
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    StringWriter errors = new StringWriter();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      List<String> options =
          List.of("-proc:none", "--release", "17", "-cp", System.getProperty("java.class.path"));
      assertThat(
              compiler
                  .getTask(errors, files, null, options, null, files.getJavaFileObjects(source))
                  .call())
          .as("%s", errors)
          .isTrue();
    }
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      loader.setDefaultAssertionStatus(true);
      loader.loadClass("Page").getMethod("run", Path.class).invoke(null, directory);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  private static String programOf(String page) {
    String code =
        JAVA.matcher(page).results().map(block -> block.group(1)).collect(Collectors.joining());
    return GIVEN.stream().map(name -> "import java." + name + ".*;\n").collect(Collectors.joining())
        + IMPORT.matcher(code).results().map(MatchResult::group).collect(Collectors.joining("\n"))
        + "\npublic class Page { public static void run(Path directory) throws Exception {\n"
        + IMPORT.matcher(code).replaceAll("")
        + "}}\n";
  }
}
