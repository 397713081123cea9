package dev.pathmemo.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.plugin.Packages;
import dev.pathmemo.plugin.ProjectWeaver;
import dev.pathmemo.plugin.WeavingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What both plug-ins do with a directory, without the cost of a build. */
class ProjectWeaverTest {
  private static final List<Path> TRACKER = List.of(Published.jar("pathmemo-tracker"));
  private static final Packages ALL = packages();

  @TempDir Path classes;
  @TempDir Path otherRelease;

  @BeforeEach
  void compileState() throws IOException {
    compile(classes, "package com.example.state; record Stock(int count) {}");
  }

  @Test
  void weavesThoseOfThePackagesThatADirectoryHolds() throws IOException {
    compile(classes, "package com.example.other; record Visit(int count) {}");
    assertThat(ProjectWeaver.weave(classes, packages("com.elsewhere"), TRACKER)).isZero();
    assertThat(
            ProjectWeaver.weave(classes, packages("com.elsewhere", "com.example.state"), TRACKER))
        .isOne();
    assertThat(ProjectWeaver.weave(classes, packages("com.example"), TRACKER)).isOne();
    assertThat(ProjectWeaver.weave(classes, ALL, TRACKER)).isZero();
  }

  @Test
  void pathmemoIsNeededOnlyWhereThereAreClasses() {
    assertThat(ProjectWeaver.weave(classes.resolve("absent"), ALL, List.of())).isZero();
    assertThatThrownBy(() -> ProjectWeaver.weave(classes, ALL, List.of(classes)))
        .isInstanceOf(WeavingException.class)
        .hasMessageContainingAll(classes.toString(), "Add the dependency");
  }

  @Test
  void usesTheWeaverOfTheProjectsRelease() throws IOException {
    compileRelease(
        "public static int weave(java.nio.file.Path p, java.util.List<String> l) { return 42; }");
    assertThat(ProjectWeaver.weave(classes, ALL, List.of(otherRelease))).isEqualTo(42);
  }

  @Test
  void releaseWithAnotherKindOfWeaverIsNoticed() throws IOException {
    compileRelease("");
    assertThatThrownBy(() -> ProjectWeaver.weave(classes, ALL, List.of(otherRelease)))
        .isInstanceOf(WeavingException.class)
        .hasMessageContaining("Give both the same version");
  }

  @Test
  void weaversOwnMessageReachesTheUser() throws IOException {
    Files.write(classes.resolve("Damaged.class"), new byte[3]);
    assertThatThrownBy(() -> ProjectWeaver.weave(classes, ALL, TRACKER))
        .isInstanceOf(WeavingException.class)
        .hasMessageContaining("Damaged.class is not a valid class file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "com.example.*", "com/example", "com.example.", "com.a, com.b"})
  void whatIsNoPackageNameIsRefused(String name) {
    assertThatThrownBy(() -> packages(name))
        .isInstanceOf(WeavingException.class)
        .hasMessageContaining("\"" + name + "\" in pathmemo's packages is no package name");
  }

  private static Packages packages(String... names) {
    return new Packages(List.of(names));
  }

  private void compileRelease(String weaver) throws IOException {
    compile(otherRelease, "package dev.pathmemo.tracker; class Weave {}");
    compile(
        otherRelease,
        "BuildWeaver.java",
        "package dev.pathmemo.tracker.weaving; public class BuildWeaver {" + weaver + "}");
  }

  private static void compile(Path directory, String source) throws IOException {
    compile(directory, "Source.java", source);
  }

  private static void compile(Path directory, String name, String source) throws IOException {
    String file = Files.writeString(directory.resolve(name), source).toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", directory.toString(), file))
        .isZero();
  }
}
