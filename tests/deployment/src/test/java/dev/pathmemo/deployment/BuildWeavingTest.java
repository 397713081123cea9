package dev.pathmemo.deployment;

import static dev.pathmemo.deployment.Jvm.REFUSE_ATTACH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.deployment.prewoven.Ledger;
import dev.pathmemo.deployment.scenario.JdkLists;
import dev.pathmemo.deployment.scenario.Prewoven;
import dev.pathmemo.deployment.state.Shop;
import dev.pathmemo.tracker.Weave;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuildWeavingTest {
  private static final Path LEDGER = Path.of(Ledger.class.getName().replace('.', '/'));

  @TempDir Path classes;
  @TempDir Path fresh;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Dpathmemo.weaving=auto",
        "-Dpathmemo.weaving=never",
        "--limit-modules=java.base"
      })
  void wovenClassesAreTrackedWithNoAgentAndNoOtherJar(String option) {
    String program = Jars.join(List.of(Jars.PREWOVEN, Jars.SCENARIOS));
    Jvm.with("-cp", program + File.pathSeparator + Jars.join(Jars.BARE_LIBRARY))
        .and(option, REFUSE_ATTACH)
        .play(Prewoven.class, JdkLists.class)
        .printed(Expected.PREWOVEN_TRACKED, Expected.LISTS_TRACKED)
        .quietly();
  }

  @Test
  void weavingAgainChangesNothing() throws IOException {
    Workbench.copyPackage(Ledger.class, Jars.PREWOVEN, classes);
    Map<Path, String> before = Workbench.contents(classes);
    weave();
    assertThat(Workbench.contents(classes)).isNotEmpty().isEqualTo(before);
  }

  @Test
  void recompiledNestmateCostsRerunsUntilItIsWovenAgain() throws IOException {
    replace(".class", ledgerSource());
    Jvm.withLibrary(classes)
        .agent(Jars.TRACKER)
        .play(Prewoven.class)
        .printed("nestmate [11, 11, 12] runs [1, 2, 3]", Expected.INHERITED)
        .warningOf("Rebuild it", Ledger.Entry.class);
    weave();
    Jvm.withLibrary(classes)
        .and(REFUSE_ATTACH)
        .play(Prewoven.class)
        .printed(Expected.PREWOVEN_TRACKED)
        .quietly();
  }

  @Test
  void nestWovenForOtherFieldsIsRefusedAndLeftAsItWas() throws IOException {
    replace("$Entry.class", ledgerSource().replace("(int amount,", "(int added, int amount,"));
    Map<Path, String> before = Workbench.contents(classes);
    assertThatThrownBy(this::weave).hasMessageContainingAll("Ledger.class", "mvn clean");
    assertThat(Workbench.contents(classes)).isEqualTo(before);
  }

  @Test
  void weavesOnlyTheNamedPackages() throws IOException {
    Workbench.copyPackage(Shop.class, Jars.SCENARIOS, classes);
    Workbench.compile(classes, "Ledger.java", ledgerSource());
    Map<Path, String> before = Workbench.contents(classes);
    weave(Ledger.class.getPackageName());
    Map<Path, String> changed = Workbench.contents(classes);
    changed.entrySet().removeAll(before.entrySet());
    assertThat(changed)
        .containsOnlyKeys(
            classes.resolve(LEDGER + ".class"), classes.resolve(LEDGER + "$Entry.class"));
  }

  @Test
  void badArgumentsAndDamagedFilesAreNamed() throws IOException {
    assertThatThrownBy(() -> Weave.main(new String[0])).hasMessageContaining("No directory");
    assertThatThrownBy(() -> Weave.main(new String[] {classes.resolve("absent").toString()}))
        .hasMessageContaining("absent is not a directory");
    assertThatThrownBy(() -> weave("com.misspelt"))
        .hasMessageContaining("no class in the package com.misspelt");
    Files.write(classes.resolve("Damaged.class"), new byte[3]);
    assertThatThrownBy(this::weave).hasMessageContaining("Damaged.class is not a valid class file");
  }

  /** Copies the woven classes, and replaces one of Ledger's with a freshly compiled one. */
  private void replace(String suffix, String source) throws IOException {
    Workbench.copyPackage(Ledger.class, Jars.PREWOVEN, classes);
    Workbench.compile(fresh, "Ledger.java", source);
    Files.copy(
        fresh.resolve(LEDGER + suffix),
        classes.resolve(LEDGER + suffix),
        StandardCopyOption.REPLACE_EXISTING);
  }

  private static String ledgerSource() throws IOException {
    return Files.readString(Path.of("src/main/java/" + LEDGER + ".java"));
  }

  private void weave(String... packages) throws IOException {
    Weave.main(
        Stream.concat(Stream.of(classes.toString()), Stream.of(packages)).toArray(String[]::new));
  }
}
