package dev.pathmemo.maven;

import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;

/**
 * Binds both goals where the plug-in is declared as an extension, with no executions of its own.
 */
public final class DefaultExecutions extends AbstractMavenLifecycleParticipant {
  private static final String PLUGIN = "dev.pathmemo:pathmemo-maven-plugin";

  @Override
  public void afterProjectsRead(MavenSession session) {
    for (MavenProject project : session.getProjects()) {
      Plugin plugin = project.getPlugin(PLUGIN);
      if (plugin != null && plugin.isExtensions() && plugin.getExecutions().isEmpty()) {
        bind(plugin, WeaveMojo.GOAL, "compile");
        bind(plugin, WeaveTestsMojo.GOAL, "test-compile");
      }
    }
  }

  /** Last in the compilers' own phase, so that "mvn compile exec:java" runs woven classes. */
  private static void bind(Plugin plugin, String goal, String phase) {
    PluginExecution execution = new PluginExecution();
    execution.setId("default-" + goal);
    execution.addGoal(goal);
    execution.setPhase(phase);
    execution.setPriority(Integer.MAX_VALUE);
    // Maven has already copied the plug-in's settings into the executions that it knew of.
    execution.setConfiguration(plugin.getConfiguration());
    plugin.addExecution(execution);
  }
}
