package dev.pathmemo.tracker.bytecode;

import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.ClassFileTransformer;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import net.bytebuddy.agent.Installer;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.Type;
import net.bytebuddy.jar.asm.commons.ClassRemapper;
import net.bytebuddy.jar.asm.commons.Remapper;
import net.bytebuddy.utility.OpenedClassReader;

/**
 * Keeps a transformer from pinning this library's class loader.
 *
 * <p>The JVM holds a transformer for ever, and with it the loader of its class. So where pathmemo
 * is part of an application that can be unloaded, the JVM gets a {@link WeakRelay} that belongs to
 * the system loader. It is defined beside the agent, the one class known to be there.
 */
final class Relays {
  private Relays() {}

  /** Returns what to register for a transformer, which the caller must keep alive. */
  static ClassFileTransformer weakIfNeeded(ClassFileTransformer transformer) {
    if (Attachment.isInSystemLoader()) {
      return transformer;
    }
    try {
      return (ClassFileTransformer)
          relayClass().getConstructor(ClassFileTransformer.class).newInstance(transformer);
    } catch (ReflectiveOperationException | IOException | RuntimeException | LinkageError e) {
      // Tracking is unharmed; only the loader stays.
      return transformer;
    }
  }

  private static Class<?> relayClass() throws ReflectiveOperationException, IOException {
    ClassLoader system = ClassLoader.getSystemClassLoader();
    Class<?> agent = Class.forName(Installer.class.getName(), false, system);
    String name = agent.getPackageName() + ".PathmemoWeakRelay";
    Relays.class.getModule().addReads(agent.getModule());
    try {
      return MethodHandles.privateLookupIn(agent, MethodHandles.lookup())
          .defineClass(relayNamed(name.replace('.', '/')));
    } catch (LinkageError definedByAnotherCopy) {
      return Class.forName(name, false, system);
    }
  }

  private static byte[] relayNamed(String name) throws IOException {
    String original = Type.getInternalName(WeakRelay.class);
    Remapper renaming =
        new Remapper(OpenedClassReader.ASM_API) {
          @Override
          public String map(String type) {
            return type.equals(original) ? name : type;
          }
        };
    try (InputStream in = WeakRelay.class.getResourceAsStream("/" + original + ".class")) {
      ClassWriter writer = new ClassWriter(0);
      OpenedClassReader.of(Objects.requireNonNull(in, original).readAllBytes(), true)
          .accept(new ClassRemapper(writer, renaming), 0);
      return writer.toByteArray();
    }
  }
}
