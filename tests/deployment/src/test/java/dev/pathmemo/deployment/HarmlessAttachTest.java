package dev.pathmemo.deployment;

import static dev.pathmemo.deployment.Expected.AGENT;
import static dev.pathmemo.deployment.Expected.NO_AGENT;
import static dev.pathmemo.deployment.Expected.RECORDS_BY_IDENTITY;
import static dev.pathmemo.deployment.Expected.RECORDS_TRACKED;
import static dev.pathmemo.deployment.Jvm.ALLOW_ATTACH;
import static dev.pathmemo.deployment.Jvm.REFUSE_ATTACH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.deployment.Jvm.Output;
import dev.pathmemo.deployment.scenario.AnnotatedRecords;
import dev.pathmemo.deployment.scenario.Halting;
import dev.pathmemo.deployment.scenario.Interrupted;
import dev.pathmemo.deployment.scenario.JdkLists;
import dev.pathmemo.deployment.scenario.Launcher;
import dev.pathmemo.deployment.scenario.LoadedAgent;
import dev.pathmemo.deployment.scenario.Lookalikes;
import dev.pathmemo.deployment.scenario.LostSocket;
import dev.pathmemo.deployment.scenario.OtherRecords;
import dev.pathmemo.deployment.scenario.Records;
import dev.pathmemo.deployment.state.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The first selector call, in JVMs where attaching could kill, stall, crash or litter. */
class HarmlessAttachTest {
  private static final String TRAINING = "records a CDS archive or an AOT cache";
  private static final String SECRET = "hunter2";
  private static final byte JAVA_8 = 52;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "-XX:+DisableAttachMechanism -XX:+PerfDisableSharedMem, DisableAttachMechanism",
    "-XX:+DisableAttachMechanism -XX:+PerfDisableSharedMem -Xrs, DisableAttachMechanism",
    "-XX:-EnableDynamicAgentLoading, EnableDynamicAgentLoading",
    "--limit-modules=java.instrument, lacks the module jdk.management",
    "'--limit-modules=java.instrument,jdk.management', lacks the module jdk.jfr",
  })
  void forbiddenOnTheCommandLine(String options, String cause) {
    fallsBack(Jvm.withLibrary().and(options.split(" ", -1)), cause);
  }

  @ParameterizedTest
  @CsvSource({"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"})
  void forbiddenInTheEnvironment(String variable) {
    fallsBack(
        Jvm.withLibrary()
            .setting(
                variable, "-XX:+DisableAttachMechanism -XX:-UsePerfData -XX:+ReduceSignalUsage"),
        "DisableAttachMechanism");
  }

  @ParameterizedTest
  @CsvSource({"@, -XX:+DisableAttachMechanism", "-XX:Flags=, +DisableAttachMechanism"})
  void forbiddenInAFile(String option, String content) throws IOException {
    Path file = Files.writeString(folder.resolve("options"), content + "\n");
    fallsBack(Jvm.withLibrary().and("-Xrs", option + file), "DisableAttachMechanism");
  }

  @Test
  @EnabledForJreRange(maxVersion = 23)
  void securityManagerThatForbidsAttachingIsNamed() throws IOException {
    String reflection =
        """
        grant {
          permission java.lang.RuntimePermission "*";
          permission java.lang.reflect.ReflectPermission "*";
          permission java.util.PropertyPermission "*", "read";
          permission java.io.FilePermission "<<ALL FILES>>", "read";
        };""";
    Path policy = Files.writeString(folder.resolve("policy"), reflection);
    fallsBack(
        Jvm.withLibrary().and("-Djava.security.manager", "-Djava.security.policy=" + policy),
        "AccessControlException");
  }

  @Test
  void optionThatALaterOneTakesBackForbidsNothing() {
    attaches(
        Jvm.withLibrary()
            .and(REFUSE_ATTACH, "-XX:+DisableAttachMechanism", "-XX:-DisableAttachMechanism"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void needsNeitherSignalsNorTheAttachSocket() {
    Jvm.withLibrary()
        .and(ALLOW_ATTACH, "-Xrs")
        .play(LostSocket.class, Records.class)
        .printed(RECORDS_TRACKED)
        .quietly();
  }

  @Test
  void startsNoSecondJvmThatWouldTakeOverOurOptions() throws IOException {
    Jvm.withLibrary()
        .setting("JAVA_TOOL_OPTIONS", "-Xlog:gc:file=" + folder.resolve("%p.log"))
        .and(ALLOW_ATTACH)
        .play(Records.class)
        .printed(RECORDS_TRACKED);
    assertThat(Workbench.contents(folder)).hasSize(1);
  }

  @Test
  void interruptedThreadAttachesAndStaysInterrupted() {
    Jvm.withLibrary()
        .and(ALLOW_ATTACH)
        .play(Interrupted.class)
        .printed(RECORDS_TRACKED, "interrupted true")
        .quietly();
  }

  @ParameterizedTest
  @CsvSource({"a=b", "a: b"})
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void attachesFromAnOddTemporaryFolderAndLeavesNothingWhenHalted(String name) throws IOException {
    Path temporary = Files.createDirectory(folder.resolve(name));
    Jvm.withLibrary()
        .and(ALLOW_ATTACH, "-Djava.io.tmpdir=" + temporary)
        .play(Records.class, Halting.class)
        .printed(RECORDS_TRACKED)
        .quietly();
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void missingTemporaryFolderIsNamedButNotQuoted() {
    fallsBack(
        Jvm.withLibrary().and("-Djava.io.tmpdir=" + folder.resolve(SECRET)), "java.io.tmpdir");
  }

  @Test
  void applicationsOwnByteBuddyAgentIsLeftAlone() throws IOException {
    Path own = Files.copy(Jars.BYTE_BUDDY_AGENT, folder.resolve("own.jar"));
    attaches(Jvm.withLibrary(own));
    assertThat(own).hasSameBinaryContentAs(Jars.BYTE_BUDDY_AGENT);
  }

  @Test
  void byteBuddyLoadsOnlyToAttachAndItsBuilderNotEvenThen() {
    List<String> loaded =
        Jvm.withLibrary()
            .and(ALLOW_ATTACH, "-verbose:class")
            .play(JdkLists.class, Records.class)
            .out();
    List<String> before = loaded.subList(0, loaded.indexOf(Expected.LISTS_TRACKED));
    assertThat(before).noneMatch(line -> line.contains(".bytebuddy.") || line.contains(".jmx."));
    assertThat(loaded.stream().filter(line -> line.contains(".bytebuddy.")))
        .isNotEmpty()
        .allMatch(line -> line.contains(".bytebuddy.agent."));
  }

  @Test
  void cdsTrainingAttachesNothingAndRunsFromItsArchiveDo() throws IOException {
    Path archive = folder.resolve("app.jsa");
    fallsBack(fromJars().and("-XX:ArchiveClassesAtExit=" + archive), TRAINING);
    attaches(fromJars().and("-Xshare:on", "-XX:SharedArchiveFile=" + archive));
  }

  @Test
  void jvmThatMayBeAskedForAnArchiveLaterAttachesNothing() throws IOException {
    fallsBack(fromJars().and("-XX:+RecordDynamicDumpInfo"), TRAINING);
  }

  @Test
  void cdsTrainingLeavesTheStartUpAgentUnused() throws IOException {
    Path archive = folder.resolve("app.jsa");
    trainsWithTheStartUpAgent(
        archive,
        "-XX:+UnlockDiagnosticVMOptions",
        "-XX:+AllowArchivingWithJavaAgent",
        "-XX:ArchiveClassesAtExit=" + archive);
  }

  @Test
  @EnabledForJreRange(minVersion = 19)
  void automaticArchiveCostsOnlyTheRunThatMakesIt() throws IOException {
    String[] options = {
      "-XX:+AutoCreateSharedArchive", "-XX:SharedArchiveFile=" + folder.resolve("app.jsa")
    };
    fallsBack(fromJars().and(options), TRAINING);
    attaches(fromJars().and(options));
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void aotTrainingAttachesNothingAndRunsFromItsCacheDo() throws IOException {
    Path cache = folder.resolve("app.aot");
    fallsBack(fromJars().and("-XX:AOTCacheOutput=" + cache), TRAINING);
    attaches(fromJars().and("-XX:AOTMode=on", "-XX:AOTCache=" + cache));
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void aotRecordingAloneAttachesNothing() throws IOException {
    fallsBack(
        fromJars().and("-XX:AOTMode=record", "-XX:AOTConfiguration=" + folder.resolve("app.conf")),
        TRAINING);
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void aotTrainingLeavesTheStartUpAgentUnused() throws IOException {
    Path cache = folder.resolve("app.aot");
    trainsWithTheStartUpAgent(cache, "-XX:AOTCacheOutput=" + cache);
  }

  @Test
  void noClassIsTooOldForTheJvmToArchive() throws IOException {
    try (JarFile jar = new JarFile(Jars.TRACKER.toFile())) {
      for (JarEntry entry : jar.stream().filter(e -> e.getName().endsWith(".class")).toList()) {
        byte[] header = jar.getInputStream(entry).readNBytes(8);
        assertThat(header[7]).as("major version of %s", entry).isGreaterThanOrEqualTo(JAVA_8);
      }
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void jpackageImageAttachesWithNoJavaCommand() throws IOException {
    Path input = Files.createDirectory(folder.resolve("input"));
    for (Path jar : Jars.libraryAnd(scenarios())) {
      Files.copy(jar, input.resolve(jar.getFileName()));
    }
    Output built =
        Jvm.tool("jpackage")
            .and("--type", "app-image", "--name", "app", "--java-options", ALLOW_ATTACH)
            .and("--input", input.toString(), "--dest", folder.toString())
            .and("--main-jar", "scenarios.jar", "--main-class", Launcher.class.getName())
            .and("--add-modules", "java.instrument,jdk.management,jdk.jfr")
            .and("--jlink-options", "--strip-native-commands")
            .run();
    assertThat(built.exitCode()).as("%s", built).isZero();
    assertThat(folder.resolve("app/lib/runtime/bin")).doesNotExist();
    new Jvm(folder.resolve("app/bin/app")).and("Records").run().printed(RECORDS_TRACKED).quietly();
  }

  private static void attaches(Jvm jvm) {
    jvm.and(ALLOW_ATTACH)
        .play(Records.class, LoadedAgent.class)
        .printed(RECORDS_TRACKED, AGENT)
        .quietly();
  }

  private static void fallsBack(Jvm jvm, String cause) {
    Output output =
        withoutTheJvmsOwnLines(
            jvm.and("-Dpassword=" + SECRET)
                .play(Records.class, OtherRecords.class, LoadedAgent.class));
    output
        .printed(RECORDS_BY_IDENTITY, "points [1, 1, 3] runs [1, 2, 3]", NO_AGENT)
        .warningOf("Weave at build time", Shop.class);
    assertThat(output.err()).contains(cause).doesNotContain(SECRET, "\tat ");
  }

  /** These scenarios have crashed 17, when their records were woven, and 25, when ASM was old. */
  private void trainsWithTheStartUpAgent(Path result, String... options) throws IOException {
    Output output =
        fromJars().agent(Jars.TRACKER).and(options).play(AnnotatedRecords.class, Lookalikes.class);
    assertThat(output.exitCode()).as("%s", output).isZero();
    assertThat(output.out()).contains("nullable [a, a, null] runs [1, 2, 3]");
    assertThat(output.err()).containsOnlyOnce(TRAINING);
    assertThat(result).isNotEmptyFile();
  }

  /** A training run reports the files that it writes, and the options that it passes on. */
  private static Output withoutTheJvmsOwnLines(Output output) {
    List<String> own = output.out().stream().filter(line -> !line.contains("AOT")).toList();
    return new Output(output.exitCode(), own, output.err().replaceAll("Picked up .*", ""));
  }

  /** No archive can be made of classes in a directory. */
  private Jvm fromJars() throws IOException {
    return Jvm.with("-cp", Jars.join(Jars.libraryAnd(scenarios())), "-Xlog:disable");
  }

  private Path scenarios() throws IOException {
    Path jar = folder.resolve("scenarios.jar");
    return Files.exists(jar) ? jar : Jars.pack(Jars.SCENARIOS, jar);
  }
}
