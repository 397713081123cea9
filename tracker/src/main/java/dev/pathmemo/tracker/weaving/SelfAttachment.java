package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.bytebuddy.agent.ByteBuddyAgent;
import dev.pathmemo.tracker.bytebuddy.agent.ByteBuddyAgent.AttachmentProvider.Accessor;
import dev.pathmemo.tracker.bytebuddy.agent.Installer;
import java.io.File;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import org.jspecify.annotations.Nullable;

/**
 * Installs Byte Buddy's agent from inside the JVM, by the diagnostic command JVMTI.agent_load.
 *
 * <p>Byte Buddy's own providers start a second JVM and wait for it without limit. That one takes
 * over our JAVA_TOOL_OPTIONS, debugger and all, and may send us a SIGQUIT that nothing handles.
 */
public final class SelfAttachment extends Accessor.Simple {
  private final MBeanServer server = ManagementFactory.getPlatformMBeanServer();

  private SelfAttachment() {
    super(SelfAttachment.class);
  }

  static Attachment install() throws ClassNotFoundException {
    // On the module path, the JVM must be let in to call the installer.
    Installer.class
        .getModule()
        .addExports(Installer.class.getPackageName(), Instrumentation.class.getModule());
    Instrumentation installed = ByteBuddyAgent.install(SelfAttachment::new);
    return new Attachment(
        ClassLoader.getSystemClassLoader().loadClass(Installer.class.getName()), installed);
  }

  @Override
  public boolean isExternalAttachmentRequired() {
    return false;
  }

  @Override
  public ExternalAttachment getExternalAttachment() {
    throw new UnsupportedOperationException();
  }

  /** Byte Buddy calls this and the next two by reflection, as those of a VirtualMachine. */
  public static SelfAttachment attach(String processId) {
    return new SelfAttachment();
  }

  /** Loads the jar that Byte Buddy has written, and deletes it: the JVM keeps it open. */
  public void loadAgent(String path, @Nullable String argument) throws IOException, JMException {
    File jar = new File(path);
    try {
      // The JVM takes what follows an equals sign for the agent's argument.
      if (path.contains("=") || path.contains("\"")) {
        String folder =
            Files.isWritable(Path.of("/tmp")) ? "/tmp" : System.getProperty("user.home");
        jar = Files.move(jar.toPath(), Path.of(folder, jar.getName())).toFile();
      }
      server.invoke(
          new ObjectName("com.sun.management:type=DiagnosticCommand"),
          "jvmtiAgentLoad",
          new Object[] {new String[] {'"' + jar.getPath() + '"'}},
          new String[] {String[].class.getName()});
    } finally {
      if (!jar.delete()) {
        jar.deleteOnExit();
      }
    }
  }

  public void detach() {}
}
