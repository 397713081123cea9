package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.agent.Agent;
import java.lang.instrument.Instrumentation;
import net.bytebuddy.agent.ByteBuddyAgent;
import net.bytebuddy.agent.ByteBuddyAgent.AttachmentProvider;

/** Gets hold of the JVM's instrumentation: from {@code -javaagent}, or else by attaching. */
public final class Attachment {
  private Attachment() {}

  static boolean isInSystemLoader() {
    return ClassLoader.getSystemClassLoader().equals(Attachment.class.getClassLoader());
  }

  /** Whether the JVM has an agent for us already. */
  public static boolean isPresent() {
    try {
      return Agent.instrumentation() != null || ByteBuddyAgent.getInstrumentation() != null;
    } catch (IllegalStateException | LinkageError none) {
      return false;
    }
  }

  /** Throws {@link IllegalStateException}, with the cause and the fix, if there can be no agent. */
  static Instrumentation instrumentation() {
    Instrumentation fromCommandLine = Agent.instrumentation();
    if (fromCommandLine != null) {
      return fromCommandLine;
    }
    // Attaching waits for another process, and a pending interrupt would make it fail for good.
    boolean interrupted = Thread.interrupted();
    try {
      return ByteBuddyAgent.install(
          new AttachmentProvider.Compound(AttachmentProvider.DEFAULT, ModularAttachment::new));
    } catch (RuntimeException | LinkageError e) {
      // From a child loader, the tracker's jar as the agent would be a second copy.
      String jar = isInSystemLoader() ? "pathmemo-tracker.jar" : "byte-buddy-agent.jar";
      throw new IllegalStateException(
          "no agent could be attached to weave it (%s). Start the JVM with -javaagent:<path to %s>, or weave at build time"
              .formatted(e, jar));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
