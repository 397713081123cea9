package dev.pathmemo.plugins;

import static dev.pathmemo.plugins.Outcome.JAVA;
import static dev.pathmemo.plugins.Outcome.JAVA_AND_KOTLIN;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MavenPluginTest {
  private static final String EXTENSION = "</version>\n        <extensions>true</extensions>";
  private static final String STOCK = "target/classes/com/example/state/Stock.class";

  @TempDir static Path repository;
  private OutsideProject project;

  @BeforeAll
  static void install() throws IOException {
    Published.installIn(repository);
  }

  @BeforeEach
  void copyProject(@TempDir Path root) throws IOException {
    project = OutsideProject.in(root);
  }

  @Test
  void weavesJavaAndKotlinMainAndTestClasses() throws Exception {
    maven("test", "-Pkotlin").tracked(JAVA_AND_KOTLIN);
  }

  @Test
  @Tag("once")
  void survivesRebuilds() throws Exception {
    maven("compile").succeeded().printed("Wove ");
    FileTime woven = project.dateOf(STOCK);
    maven("test").tracked(JAVA).printed("Nothing to compile", "Wove 0 class files");
    assertThat(project.dateOf(STOCK)).isEqualTo(woven);

    project.addFields();
    maven("test").trackedWithAddedFields(JAVA);
  }

  @Test
  @Tag("once")
  void weavesOnlyTheNamedPackagesInExecutionsOfTheUser() throws Exception {
    project.replace(
        "pom.xml",
        EXTENSION,
        """
        </version>
        <executions><execution><goals><goal>weave</goal><goal>weave-tests</goal></goals></execution></executions>
        <configuration><packages><package>com.example.state</package></packages></configuration>
        """);
    maven("test").trackedOnlyListedPackages(JAVA);
  }

  @Test
  @Tag("once")
  void misspeltPackageFailsTheBuildUnlessWeavingIsSkipped() throws Exception {
    project.replace(
        "pom.xml",
        EXTENSION,
        EXTENSION + "<configuration><packages>com.example.stat</packages></configuration>");
    maven("compile").failedWith("No main class is in the package com.example.stat.");
    maven("compile", "-Dpathmemo.skip").succeeded().printed("Weaving is skipped");
  }

  private Outcome maven(String... arguments) throws IOException, InterruptedException {
    String script = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
    return project.run(
        List.of(
            Path.of(System.getProperty("maven.home"), "bin", script).toString(),
            "--batch-mode",
            "--no-transfer-progress",
            "--global-settings=" + Path.of("src/test/settings.xml").toAbsolutePath(),
            "-Ddownloaded=" + Path.of(System.getProperty("localRepository")).toUri(),
            "-Dmaven.repo.local=" + repository),
        arguments);
  }
}
