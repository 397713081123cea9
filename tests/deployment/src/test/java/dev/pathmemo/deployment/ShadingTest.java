package dev.pathmemo.deployment;

import static dev.pathmemo.deployment.Expected.IMMUTABLES_TRACKED;
import static dev.pathmemo.deployment.Expected.LISTS_TRACKED;
import static dev.pathmemo.deployment.Expected.NESTED_TRACKED;
import static dev.pathmemo.deployment.Expected.PREWOVEN_TRACKED;
import static dev.pathmemo.deployment.Expected.RECORDS_BY_IDENTITY;
import static dev.pathmemo.deployment.Expected.RECORDS_TRACKED;
import static dev.pathmemo.deployment.Expected.VAVR_TRACKED;
import static dev.pathmemo.deployment.Expected.VECTORS_TRACKED;
import static dev.pathmemo.deployment.Jvm.ALLOW_ATTACH;
import static dev.pathmemo.deployment.Jvm.REFUSE_ATTACH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.deployment.prewoven.Ledger;
import dev.pathmemo.deployment.scenario.BoundedMemo;
import dev.pathmemo.deployment.scenario.Immutables;
import dev.pathmemo.deployment.scenario.JdkLists;
import dev.pathmemo.deployment.scenario.Nested;
import dev.pathmemo.deployment.scenario.Prewoven;
import dev.pathmemo.deployment.scenario.Records;
import dev.pathmemo.deployment.scenario.VavrMaps;
import dev.pathmemo.deployment.scenario.VavrVectors;
import dev.pathmemo.deployment.state.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the jars that a real Maven build shades and minimizes. */
class ShadingTest {
  private static final Path PROJECT = Path.of("src/test/shading");

  @TempDir static Path output;

  @BeforeAll
  static void build() throws IOException {
    Path classes = output.resolve("classes");
    Workbench.copyPackage(Shop.class, Jars.SCENARIOS, classes);
    Workbench.copyPackage(Ledger.class, Jars.PREWOVEN, classes);
    Workbench.copyPackage(Records.class, Jars.SCENARIOS, classes);
    Jvm.Output maven =
        Jvm.maven()
            .and("-f", PROJECT.toString(), "-Doutput=" + output)
            .and("-Dvavr.version=" + Jars.versionOf(Jars.VAVR))
            .and("-Dcaffeine.version=" + Jars.versionOf(Jars.CAFFEINE))
            .and("jar:jar", "shade:shade@minimized", "shade:shade@relocated")
            .run();
    assertThat(maven.exitCode()).as("%s", maven).isZero();
  }

  @ParameterizedTest
  @CsvSource({"minimized,false", "minimized,true", "relocated,false", "relocated,true"})
  void tracksWithEitherAgent(String jar, boolean startUpAgent) {
    (startUpAgent ? from(jar).and(REFUSE_ATTACH).agent(Jars.TRACKER) : from(jar).and(ALLOW_ATTACH))
        .play(
            Records.class,
            Immutables.class,
            JdkLists.class,
            VavrMaps.class,
            VavrVectors.class,
            Nested.class)
        .printed(
            RECORDS_TRACKED,
            IMMUTABLES_TRACKED,
            LISTS_TRACKED,
            VAVR_TRACKED,
            VECTORS_TRACKED,
            NESTED_TRACKED)
        .quietly();
  }

  @Test
  void classesWovenBeforeRelocationNeedNoAgent() {
    from("relocated").and(REFUSE_ATTACH).play(Prewoven.class).printed(PREWOVEN_TRACKED).quietly();
  }

  @Test
  void filterInTheDocsKeepsWhatCaffeineLoadsByName() throws IOException {
    Matcher filter =
        Pattern.compile("<filter>.+?</filter>", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("../../docs/deployment.md")));
    assertThat(filter.find()).isTrue();
    assertThat(Files.readString(PROJECT.resolve("app/pom.xml")))
        .containsIgnoringWhitespaces(filter.group());
    from("minimized").play(BoundedMemo.class).printed("memo [2, 2] runs 1").quietly();
  }

  @Test
  void jarsAreReallyMinimizedAndRelocated() throws IOException {
    assertThat(entriesOf("minimized"))
        .contains("dev/pathmemo/tracker/hook/Hooks.class")
        .doesNotContain(
            "dev/pathmemo/tracker/Weave.class", "dev/pathmemo/selectors/package-info.class");
    assertThat(entriesOf("relocated"))
        .contains("com/example/shaded/tracker/hook/Hooks.class")
        .noneMatch(name -> name.startsWith("dev/pathmemo/tracker/"));
  }

  @Test
  void hooksEmptiedByAShrinkerAreNamedAndNeverCalled(@TempDir Path shrunk) throws IOException {
    Workbench.compile(
        shrunk, "Hooks.java", "package dev.pathmemo.tracker.hook; public final class Hooks {}");
    Jvm.withLibrary(shrunk)
        .agent(Jars.TRACKER)
        .play(Records.class)
        .printed(RECORDS_BY_IDENTITY)
        .warningOf("keep all of pathmemo's classes and their members", Shop.class);
  }

  private static Jvm from(String jar) {
    return Jvm.with("-cp", output.resolve(jar + ".jar").toString());
  }

  private static List<String> entriesOf(String jar) throws IOException {
    try (JarFile file = new JarFile(output.resolve(jar + ".jar").toFile())) {
      return file.stream().map(JarEntry::getName).toList();
    }
  }
}
