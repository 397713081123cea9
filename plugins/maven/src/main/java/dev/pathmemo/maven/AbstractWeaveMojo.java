package dev.pathmemo.maven;

import dev.pathmemo.plugin.Packages;
import dev.pathmemo.plugin.ProjectWeaver;
import dev.pathmemo.plugin.WeavingException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** The settings and steps that both goals share. */
abstract class AbstractWeaveMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  @SuppressWarnings("NullAway.Init") // Maven sets it.
  MavenProject project;

  /** The packages to weave, with their subpackages. By default, all. */
  @Parameter List<String> packages = List.of();

  /**
   * Leaves the classes as they are, as for a module that inherits the plug-in and has no use for
   * it.
   */
  @Parameter(property = "pathmemo.skip")
  boolean skip;

  abstract void weave(Packages chosen) throws DependencyResolutionRequiredException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    // A parent that declares the plug-in for its modules has no classes itself.
    if (skip || project.getPackaging().equals("pom")) {
      getLog().info("Weaving is skipped");
      return;
    }
    try {
      weave(new Packages(packages));
    } catch (WeavingException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (DependencyResolutionRequiredException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }

  final void weave(Path classes, Packages chosen, List<String> classPath) {
    int count = ProjectWeaver.weave(classes, chosen, classPath.stream().map(Path::of).toList());
    getLog().info("Wove " + count + " class files in " + classes);
  }
}
