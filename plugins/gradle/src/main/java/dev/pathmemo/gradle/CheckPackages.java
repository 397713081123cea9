package dev.pathmemo.gradle;

import dev.pathmemo.plugin.Packages;
import java.io.File;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/** Fails for a package with no main class. No compile task can, as each sees one language. */
@DisableCachingByDefault(because = "It has no output")
public abstract class CheckPackages extends DefaultTask {
  public CheckPackages() {
    onlyIf("packages are named", task -> !((CheckPackages) task).getPackages().get().isEmpty());
    // Or a task with no output would run in every build.
    getOutputs().upToDateWhen(task -> true);
  }

  @Input
  public abstract ListProperty<String> getPackages();

  @Classpath
  public abstract ConfigurableFileCollection getClasses();

  @TaskAction
  public void check() {
    new Packages(getPackages().get())
        .requireIn(getClasses().getFiles().stream().map(File::toPath).toList());
  }
}
