package dev.pathmemo.maven;

import dev.pathmemo.plugin.Packages;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Weaves the main classes. */
@Mojo(
    name = WeaveMojo.GOAL,
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class WeaveMojo extends AbstractWeaveMojo {
  static final String GOAL = "weave";

  @Override
  void weave(Packages chosen) throws DependencyResolutionRequiredException {
    Path classes = Path.of(project.getBuild().getOutputDirectory());
    chosen.requireIn(List.of(classes));
    weave(classes, chosen, project.getCompileClasspathElements());
  }
}
