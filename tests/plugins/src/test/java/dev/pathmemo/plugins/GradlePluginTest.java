package dev.pathmemo.plugins;

import static dev.pathmemo.plugins.Outcome.JAVA_AND_KOTLIN;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

@EnabledIf("hasGradle")
class GradlePluginTest {
  private static final String REUSED = "Configuration cache entry reused";

  /** Not the user's, so that stopping the daemon stops none of theirs. It keeps the downloads. */
  private static final Path HOME = Path.of("target", "gradle-home").toAbsolutePath();

  @TempDir static Path repository;
  private OutsideProject project;

  static boolean hasGradle() {
    if (gradleOnThePath().isEmpty()) {
      System.err.println("The Gradle plug-in's tests are skipped: there is no gradle on the PATH.");
    }
    return gradleOnThePath().isPresent();
  }

  @BeforeAll
  static void install() throws IOException {
    Published.installIn(repository);
  }

  @AfterAll
  static void stopTheDaemon() throws Exception {
    new OutsideProject(repository).run(command(), "--stop").succeeded();
  }

  @BeforeEach
  void copyProject(@TempDir Path root) throws IOException {
    project = OutsideProject.in(root);
  }

  @Test
  void weavesJavaAndKotlinMainAndTestClasses() throws Exception {
    gradle("test").tracked(JAVA_AND_KOTLIN);
  }

  @Test
  @Tag("once")
  void survivesRebuildsAndBothCaches() throws Exception {
    gradle("test").tracked(JAVA_AND_KOTLIN).printed(compileTasks("\n"));
    gradle("test").tracked(JAVA_AND_KOTLIN).printed(compileTasks(" UP-TO-DATE")).printed(REUSED);

    List<FileTime> neighbours = datesOfUneditedClasses();
    project.addFields();
    gradle("test").trackedWithAddedFields(JAVA_AND_KOTLIN).printed(REUSED);
    assertThat(datesOfUneditedClasses())
        .as("both compilers were incremental")
        .isEqualTo(neighbours);

    Files.move(project.root().resolve("build"), project.root().resolve("discarded"));
    gradle("test").trackedWithAddedFields(JAVA_AND_KOTLIN).printed(compileTasks(" FROM-CACHE"));
  }

  @Test
  @Tag("once")
  void namingPackagesUndoesTheWeavingOfOthers() throws Exception {
    gradle("classes").succeeded();
    project.replace(
        "build.gradle",
        "dependencies {",
        "pathmemo { packages = ['com.example.state', 'com.example.model'] }\ndependencies {");
    gradle("test").trackedOnlyListedPackages(JAVA_AND_KOTLIN);
  }

  @Test
  @Tag("once")
  void misspeltPackageFailsTheBuild() throws Exception {
    Files.writeString(
        project.root().resolve("build.gradle"),
        plugins("id('java')") + "pathmemo { packages = ['com.example.stat'] }");
    gradle("classes").failedWith("No main class is in the package com.example.stat.");
  }

  @Test
  @Tag("once")
  void onlyTheMainClassesMustHavePathmemo() throws Exception {
    Files.writeString(
        project.root().resolve("build.gradle"),
        plugins("id('java')") + "sourceSets { tools { java.srcDir('src/main/java') } }");
    gradle("toolsClasses", "classes")
        .printed("> Task :compileToolsJava\n", "> Task :compileJava FAILED")
        .failedWith("Add the dependency dev.pathmemo:pathmemo-selectors");
  }

  @Test
  @Tag("once")
  void projectWithNoCompilerFails() throws Exception {
    Files.writeString(project.root().resolve("build.gradle"), plugins(""));
    gradle("help").failedWith("dev.pathmemo has nothing to weave in root project 'outside'");
  }

  private static String plugins(String other) {
    return "plugins { id('dev.pathmemo') version '%s'; %s }\n".formatted(Published.VERSION, other);
  }

  private List<FileTime> datesOfUneditedClasses() throws IOException {
    return List.of(
        project.dateOf("build/classes/java/main/com/example/state/Stock.class"),
        project.dateOf("build/classes/kotlin/main/com/example/model/Pet.class"));
  }

  private static String[] compileTasks(String outcome) {
    return Stream.of("Java", "Kotlin", "TestJava", "TestKotlin")
        .map(name -> "> Task :compile" + name + outcome)
        .toArray(String[]::new);
  }

  private Outcome gradle(String... tasks) throws IOException, InterruptedException {
    return project.run(command(), tasks);
  }

  private static List<String> command() {
    return List.of(
        gradleOnThePath().orElseThrow().toString(),
        "--console=plain",
        "--gradle-user-home=" + HOME,
        "-Dmaven.repo.local=" + repository);
  }

  private static Optional<Path> gradleOnThePath() {
    String script = File.separatorChar == '/' ? "gradle" : "gradle.bat";
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, script).toAbsolutePath())
        .filter(Files::isExecutable)
        .findFirst();
  }
}
