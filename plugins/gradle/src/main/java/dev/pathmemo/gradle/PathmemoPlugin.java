package dev.pathmemo.gradle;

import java.util.List;
import org.gradle.api.GradleException;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskProvider;

/** Weaves the Java and Kotlin classes of every source set. Its id is {@code dev.pathmemo}. */
public final class PathmemoPlugin implements Plugin<Project> {
  private static final String JAVA = "java";
  private static final String KOTLIN = "org.jetbrains.kotlin.jvm";

  @Override
  public void apply(Project project) {
    Provider<List<String>> packages =
        project.getExtensions().create("pathmemo", PathmemoExtension.class).getPackages();
    project
        .getPluginManager()
        .withPlugin(
            JAVA,
            java -> {
              weave(project, "java", packages);
              checkPackages(project, packages);
            });
    project.getPluginManager().withPlugin(KOTLIN, kotlin -> weave(project, "kotlin", packages));
    project.afterEvaluate(PathmemoPlugin::requireJvm);
  }

  private static void weave(Project project, String language, Provider<List<String>> packages) {
    sourceSetsOf(project)
        .all(
            sources -> {
              // By a filter, as Kotlin may register a source set's task later.
              String name = sources.getCompileTaskName(language);
              project
                  .getTasks()
                  .named(name::equals)
                  .configureEach(compile -> WeaveAction.addTo(compile, sources, packages));
            });
  }

  private static void checkPackages(Project project, Provider<List<String>> packages) {
    SourceSet main = sourceSetsOf(project).getByName(SourceSet.MAIN_SOURCE_SET_NAME);
    TaskProvider<CheckPackages> check =
        project
            .getTasks()
            .register(
                "checkPathmemoPackages",
                CheckPackages.class,
                task -> {
                  task.getPackages().set(packages);
                  task.getClasses().from(main.getOutput().getClassesDirs());
                });
    project
        .getTasks()
        .named(main.getClassesTaskName())
        .configure(classes -> classes.dependsOn(check));
  }

  private static void requireJvm(Project project) {
    // Kotlin's JVM plug-in applies Java's. A script that has failed has a better message.
    if (!project.getPluginManager().hasPlugin(JAVA) && project.getState().getFailure() == null) {
      throw new GradleException(
          "dev.pathmemo has nothing to weave in "
              + project
              + ". Apply it beside the plug-in "
              + JAVA
              + " or "
              + KOTLIN
              + ". Android and Kotlin Multiplatform are not supported.");
    }
  }

  private static SourceSetContainer sourceSetsOf(Project project) {
    return project.getExtensions().getByType(SourceSetContainer.class);
  }
}
