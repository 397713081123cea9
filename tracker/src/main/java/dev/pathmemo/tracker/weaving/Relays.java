package dev.pathmemo.tracker.weaving;

import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import net.bytebuddy.agent.Installer;
import net.bytebuddy.dynamic.loading.ByteArrayClassLoader;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.Type;
import net.bytebuddy.jar.asm.commons.ClassRemapper;
import net.bytebuddy.jar.asm.commons.Remapper;
import net.bytebuddy.utility.OpenedClassReader;

/** Defines the few classes that must live outside this library's class loader. */
final class Relays {
  /** Gives away the access of the module that it is copied into. */
  public static final class Insider {
    private Insider() {}

    public static MethodHandles.Lookup lookup() {
      return MethodHandles.lookup();
    }
  }

  private Relays() {}

  /**
   * Returns what to register for a transformer, which the caller must keep alive.
   *
   * <p>The JVM holds a transformer for ever, and with it the loader of its class. So where pathmemo
   * is part of an application that can be unloaded, the JVM gets a {@link WeakRelay} that belongs
   * to the system loader. It is defined beside the agent, the one class known to be there.
   */
  static ClassFileTransformer weakIfNeeded(ClassFileTransformer transformer) {
    if (Attachment.isInSystemLoader()) {
      return transformer;
    }
    try {
      Class<?> agent =
          Class.forName(Installer.class.getName(), false, ClassLoader.getSystemClassLoader());
      Relays.class.getModule().addReads(agent.getModule());
      return (ClassFileTransformer)
          copy(
                  WeakRelay.class,
                  agent.getPackageName() + ".PathmemoWeakRelay",
                  MethodHandles.privateLookupIn(agent, MethodHandles.lookup()))
              .getConstructor(ClassFileTransformer.class)
              .newInstance(transformer);
    } catch (ReflectiveOperationException | IOException | RuntimeException | LinkageError e) {
      // Tracking is unharmed; only the loader stays.
      return transformer;
    }
  }

  /**
   * Copies a class into {@code java.util.concurrent}. That package is opened to a module made for
   * the purpose, since ours may be the application's too.
   */
  static Class<?> copyIntoJdk(Class<?> template, String name, Instrumentation agent)
      throws ReflectiveOperationException, IOException {
    Map<String, byte[]> file = Map.of("Insider", renamed(Insider.class, "Insider"));
    Class<?> insider = new ByteArrayClassLoader(null, file).loadClass("Insider");
    Map<String, Set<Module>> opens =
        Map.of(Executor.class.getPackageName(), Set.of(insider.getModule()));
    agent.redefineModule(Executor.class.getModule(), Set.of(), Map.of(), opens, Set.of(), Map.of());
    MethodHandles.Lookup lookup = (MethodHandles.Lookup) insider.getMethod("lookup").invoke(null);
    return copy(template, name, MethodHandles.privateLookupIn(Executor.class, lookup));
  }

  private static Class<?> copy(Class<?> template, String name, MethodHandles.Lookup neighbour)
      throws ReflectiveOperationException, IOException {
    try {
      return neighbour.defineClass(renamed(template, name));
    } catch (LinkageError definedByAnotherCopy) {
      return neighbour.findClass(name);
    }
  }

  private static byte[] renamed(Class<?> template, String name) throws IOException {
    String original = Type.getInternalName(template);
    Remapper renaming =
        new Remapper(OpenedClassReader.ASM_API) {
          @Override
          public String map(String type) {
            return type.equals(original) ? name.replace('.', '/') : type;
          }
        };
    try (InputStream in = template.getResourceAsStream("/" + original + ".class")) {
      ClassWriter writer = new ClassWriter(0);
      OpenedClassReader.of(Objects.requireNonNull(in, original).readAllBytes(), true)
          .accept(new ClassRemapper(writer, renaming), 0);
      return writer.toByteArray();
    }
  }
}
