package dev.pathmemo.tracker.bytecode;

import dev.pathmemo.tracker.agent.Agent;
import java.lang.instrument.Instrumentation;
import net.bytebuddy.agent.ByteBuddyAgent;
import net.bytebuddy.agent.ByteBuddyAgent.AttachmentProvider;
import org.jspecify.annotations.Nullable;

/** Gets hold of the JVM's instrumentation: from {@code -javaagent}, or else by attaching. */
final class Attachment {
  /** No agent is loaded, and none can be. */
  static final class Refused extends Exception {
    private static final long serialVersionUID = 1;

    Refused(String cause) {
      super(
          "no agent could be attached to weave it ("
              + cause
              + "). Start the JVM with"
              + " -javaagent:<path to "
              // From a child loader, the tracker's jar as the agent would be a second copy.
              + (isInSystemLoader() ? "pathmemo-tracker.jar" : "byte-buddy-agent.jar")
              + ">, or weave at build time",
          null,
          false,
          false);
    }
  }

  private static @Nullable String refusal;

  private Attachment() {}

  static boolean isInSystemLoader() {
    return ClassLoader.getSystemClassLoader().equals(Attachment.class.getClassLoader());
  }

  static Instrumentation instrumentation() throws Refused {
    Instrumentation fromCommandLine = Agent.instrumentation();
    if (fromCommandLine != null) {
      return fromCommandLine;
    }
    if (refusal == null) {
      // Attaching waits for another process, and a pending interrupt would make it fail for good.
      boolean interrupted = Thread.interrupted();
      try {
        return ByteBuddyAgent.install(
            new AttachmentProvider.Compound(AttachmentProvider.DEFAULT, ModularAttachment::new));
      } catch (RuntimeException | LinkageError e) {
        refusal = e.toString();
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
    throw new Refused(refusal);
  }
}
