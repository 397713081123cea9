package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.agent.Agent;
import dev.pathmemo.tracker.reflect.Diagnostics;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The JVM's instrumentation: from {@code -javaagent}, or else by attaching.
 *
 * @param agent the class of the system loader that holds it
 */
public record Attachment(Class<?> agent, Instrumentation instrumentation) {
  /** The agents that serve, each with its getter. Ours may be another copy than the caller's. */
  private static final List<Map.Entry<String, String>> AGENTS =
      List.of(
          Map.entry(Agent.class.getName(), "instrumentation"),
          // In two parts, so that a build which relocates pathmemo leaves this name alone.
          Map.entry(String.join(".", "dev", "pathmemo.tracker.agent.Agent"), "instrumentation"),
          Map.entry("net.bytebuddy.agent.Installer", "getInstrumentation"));

  /** Whether the JVM has an agent for us already. */
  public static boolean isPresent() {
    return find() != null;
  }

  /** Throws {@link IllegalStateException}, with the cause and the fix, if there can be no agent. */
  static Attachment get() {
    // Not even a start-up agent: the JVM can crash at exit if a class has been retransformed.
    if (JvmSettings.isTraining()) {
      throw new IllegalStateException(
          Diagnostics.forAllUnwoven(
              "no agent is used in a run that records a CDS archive or an AOT cache. Weave at build time, or ignore this if the run is only for training"));
    }
    Attachment found = find();
    if (found != null) {
      return found;
    }
    String cause;
    try {
      cause =
          AgentStatus.mayBlock()
              ? JvmSettings.whyNotAttach()
              : "Tracking.preload has run, and found the program woven in the build";
      if (cause == null) {
        return SelfAttachment.install();
      }
    } catch (ClassNotFoundException | RuntimeException | LinkageError e) {
      // A message could quote a path, or the value of another system property.
      cause =
          e.getCause() instanceof IOException
              ? "no file can be written in java.io.tmpdir"
              : "this JVM answered with " + e.getClass().getName();
    }
    throw new IllegalStateException(
        Diagnostics.forAllUnwoven(
            "no agent can be attached, as "
                + cause
                + ". Weave at build time, or start the JVM with -javaagent:<path to pathmemo-tracker.jar>"));
  }

  private static @Nullable Attachment find() {
    for (Map.Entry<String, String> candidate : AGENTS) {
      try {
        Class<?> agent =
            Class.forName(candidate.getKey(), true, ClassLoader.getSystemClassLoader());
        if (agent.getMethod(candidate.getValue()).invoke(null) instanceof Instrumentation given
            && given.isRetransformClassesSupported()) {
          return new Attachment(agent, given);
        }
      } catch (ReflectiveOperationException | LinkageError absent) {
        // Another may be there.
      }
    }
    return null;
  }
}
