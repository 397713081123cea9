package dev.pathmemo.deployment;

import static dev.pathmemo.deployment.Expected.AGENT;
import static dev.pathmemo.deployment.Expected.GUAVA_TRACKED;
import static dev.pathmemo.deployment.Expected.IMMUTABLES_TRACKED;
import static dev.pathmemo.deployment.Expected.LISTS_TRACKED;
import static dev.pathmemo.deployment.Expected.NESTED_TRACKED;
import static dev.pathmemo.deployment.Expected.NO_AGENT;
import static dev.pathmemo.deployment.Expected.RECORDS_TRACKED;
import static dev.pathmemo.deployment.Expected.VAVR_TRACKED;
import static dev.pathmemo.deployment.Expected.VECTORS_TRACKED;
import static dev.pathmemo.deployment.Jvm.ALLOW_ATTACH;
import static dev.pathmemo.deployment.Jvm.REFUSE_ATTACH;

import dev.pathmemo.deployment.scenario.GuavaMaps;
import dev.pathmemo.deployment.scenario.Immutables;
import dev.pathmemo.deployment.scenario.JdkLists;
import dev.pathmemo.deployment.scenario.LoadedAgent;
import dev.pathmemo.deployment.scenario.Nested;
import dev.pathmemo.deployment.scenario.Records;
import dev.pathmemo.deployment.scenario.VavrMaps;
import dev.pathmemo.deployment.scenario.VavrVectors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each application also holds the old Byte Buddy that Spring Boot 3.3 pins. */
class SpringBootTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"3.3.13", "4.2.0"})
  void executableJarAttachesByItself(String version) throws IOException {
    tracksEverything(Jvm.with(ALLOW_ATTACH), version, AGENT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.3.13", "4.2.0"})
  void startUpAgentTracksTheLibrariesInNestedJars(String version) throws IOException {
    tracksEverything(Jvm.with(REFUSE_ATTACH).agent(Jars.TRACKER), version, NO_AGENT);
  }

  private void tracksEverything(Jvm jvm, String version, String attached) throws IOException {
    List<Path> libraries =
        Jars.libraryAnd(Jars.VAVR, Jars.GUAVA, Jars.copied("byte-buddy-1.14.19"));
    jvm.playInJar(
            BootJar.write(folder.resolve("app.jar"), version, libraries),
            Records.class,
            Immutables.class,
            JdkLists.class,
            VavrMaps.class,
            VavrVectors.class,
            GuavaMaps.class,
            Nested.class,
            LoadedAgent.class)
        .printed(
            RECORDS_TRACKED,
            IMMUTABLES_TRACKED,
            LISTS_TRACKED,
            VAVR_TRACKED,
            VECTORS_TRACKED,
            GUAVA_TRACKED,
            NESTED_TRACKED,
            attached)
        .quietly();
  }
}
