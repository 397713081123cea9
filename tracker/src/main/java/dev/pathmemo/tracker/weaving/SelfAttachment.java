package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.agent.Agent;
import dev.pathmemo.tracker.classfile.ClassFile;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Loads a copy of {@link Agent} into the running JVM. */
final class SelfAttachment {
  /** Apart from our packages, since it joins a class path that may hold another pathmemo. */
  static final String AGENT = "pathmemo_attached.Agent";

  private static final String ATTACHER = "pathmemo_attached.Attacher";
  private static final int LONGEST_SECONDS = 60;

  private SelfAttachment() {}

  /** Returns what the attaching process printed, which is the cause if it failed. */
  static String attach() throws IOException {
    if (ModuleFinder.ofSystem().find("jdk.attach").isEmpty()) {
      return "this runtime lacks the module jdk.attach";
    }
    // The JVM goes on reading this jar, as part of the class path.
    Path jar = Files.createTempFile("pathmemo-agent", ".jar");
    jar.toFile().deleteOnExit();
    write(jar);
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                jar.toString(),
                ATTACHER,
                Long.toString(ProcessHandle.current().pid()),
                jar.toString())
            .redirectErrorStream(true);
    // Those would give the small process our heap, our agents and our debugger's port.
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    try (InputStream output = process.getInputStream()) {
      return awaitEnd(process)
          ? new String(output.readAllBytes(), Charset.defaultCharset())
              .strip()
              .replaceAll("\\s+", " ")
          : "attaching took more than " + LONGEST_SECONDS + " seconds";
    } finally {
      process.destroyForcibly();
    }
  }

  /** An interrupt is kept for the caller: giving up would cost this JVM its agent for good. */
  private static boolean awaitEnd(Process process) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return process.waitFor(LONGEST_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static void write(Path jar) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Agent-Class", AGENT);
    manifest.getMainAttributes().putValue("Can-Retransform-Classes", "true");
    try (JarOutputStream out = new JarOutputStream(new FileOutputStream(jar.toFile()), manifest)) {
      out.putNextEntry(new JarEntry(AGENT.replace('.', '/') + ".class"));
      out.write(ClassFile.renamed(Agent.class, AGENT));
      out.putNextEntry(new JarEntry(ATTACHER.replace('.', '/') + ".class"));
      out.write(ClassFile.renamed(Attacher.class, ATTACHER));
    }
  }
}
