package dev.pathmemo.maven;

import dev.pathmemo.plugin.Packages;
import java.nio.file.Path;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Weaves the test classes. */
@Mojo(
    name = WeaveTestsMojo.GOAL,
    defaultPhase = LifecyclePhase.PROCESS_TEST_CLASSES,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class WeaveTestsMojo extends AbstractWeaveMojo {
  static final String GOAL = "weave-tests";

  @Override
  void weave(Packages chosen) throws DependencyResolutionRequiredException {
    weave(
        Path.of(project.getBuild().getTestOutputDirectory()),
        chosen,
        project.getTestClasspathElements());
  }
}
