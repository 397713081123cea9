package dev.pathmemo.gradle;

import dev.pathmemo.plugin.Packages;
import dev.pathmemo.plugin.ProjectWeaver;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.gradle.api.Action;
import org.gradle.api.Task;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.ClasspathNormalizer;
import org.gradle.api.tasks.SourceSet;

/**
 * The last step of a compile task. As part of that task, it makes the woven classes the output that
 * Gradle fingerprints and caches, and that jars, tests and other projects get. A task of its own
 * would either change another's output or leave unwoven classes for them to find.
 */
final class WeaveAction implements Action<Task> {
  private final DirectoryProperty classes;
  private final FileCollection tracker;
  private final Provider<List<String>> packages;
  private final boolean isMain;

  private WeaveAction(Task compile, SourceSet sources, Provider<List<String>> packages) {
    // By name, as Kotlin's task shares no such type with Java's, and may be in another class
    // loader.
    this.classes =
        (DirectoryProperty) Objects.requireNonNull(compile.property("destinationDirectory"));
    this.tracker =
        compile
            .getProject()
            .files((Callable<FileCollection>) sources::getCompileClasspath)
            .filter(WeaveAction::isTracker);
    this.packages = packages;
    this.isMain = SourceSet.isMain(sources);
  }

  static void addTo(Task compile, SourceSet sources, Provider<List<String>> packages) {
    WeaveAction action = new WeaveAction(compile, sources, packages);
    // A change of either makes the compiler start afresh. Its own inputs hold only the tracker's
    // API.
    compile.getInputs().property("pathmemo.packages", packages);
    compile
        .getInputs()
        .files(action.tracker)
        .withPropertyName("pathmemo.tracker")
        .withNormalizer(ClasspathNormalizer.class);
    compile.doLast("weave", action);
  }

  @Override
  public void execute(Task compile) {
    // A further source set, such as one of build tools, need have nothing to do with pathmemo.
    if (isMain || !tracker.isEmpty()) {
      Path directory = classes.get().getAsFile().toPath();
      List<Path> classPath = tracker.getFiles().stream().map(File::toPath).toList();
      int count = ProjectWeaver.weave(directory, new Packages(packages.get()), classPath);
      compile.getLogger().info("pathmemo: wove {} class files in {}", count, directory);
    }
  }

  private static boolean isTracker(File jar) {
    return jar.getName().startsWith("pathmemo-tracker");
  }
}
