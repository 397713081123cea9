package dev.pathmemo.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** What this build would publish. The tests never see or change an installed pathmemo. */
final class Published {
  static final String VERSION = System.getProperty("pathmemo.version");
  static final Path ROOT = Path.of("..", "..");

  private static final String MARKER = "dev.pathmemo.gradle.plugin";
  private static final Map<String, String> FOLDERS =
      Map.of(
          "pathmemo-tracker",
          "tracker",
          "pathmemo-selectors",
          "selectors",
          "pathmemo-plugin-common",
          "plugins/common",
          "pathmemo-maven-plugin",
          "plugins/maven",
          "pathmemo-gradle-plugin",
          "plugins/gradle",
          MARKER,
          "plugins/gradle-marker");

  private Published() {}

  static Path jar(String artifact) {
    return target(artifact).resolve(artifact + "-" + VERSION + ".jar");
  }

  /** Lays the jars and their POMs out as a Maven repository. */
  static void installIn(Path repository) throws IOException {
    for (String artifact : FOLDERS.keySet()) {
      Path folder =
          Files.createDirectories(
              repository.resolve(Path.of("dev", "pathmemo", artifact, VERSION)));
      Files.copy(
          target(artifact).resolve(".flattened-pom.xml"),
          folder.resolve(artifact + "-" + VERSION + ".pom"));
      if (!artifact.equals(MARKER)) {
        Files.copy(jar(artifact), folder.resolve(jar(artifact).getFileName()));
      }
    }
  }

  private static Path target(String artifact) {
    return ROOT.resolve(FOLDERS.get(artifact)).resolve("target");
  }
}
