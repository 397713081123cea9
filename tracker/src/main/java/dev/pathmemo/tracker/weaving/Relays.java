package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.classfile.ClassFile;
import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Defines the few classes that must live outside this library's class loader. */
final class Relays {
  /** Gives away the access of the module that it is copied into. */
  public static final class Insider {
    private Insider() {}

    public static MethodHandles.Lookup lookup() {
      return MethodHandles.lookup();
    }
  }

  private static final class InsiderLoader extends ClassLoader {
    InsiderLoader() {
      super(null);
    }

    Class<?> define() throws IOException {
      byte[] file = ClassFile.renamed(Insider.class, "Insider");
      return defineClass("Insider", file, 0, file.length);
    }
  }

  private static MethodHandles.@Nullable Lookup insider;

  private Relays() {}

  /**
   * Returns what to register for a transformer, which the caller must keep alive.
   *
   * <p>The JVM holds a transformer for ever, and with it the loader of its class. So where pathmemo
   * is part of an application that can be unloaded, the JVM gets a {@link WeakRelay} that belongs
   * to the system loader. It is defined beside the agent, the one class known to be there.
   */
  static ClassFileTransformer weakIfNeeded(ClassFileTransformer transformer, Class<?> agent) {
    if (ClassLoader.getSystemClassLoader().equals(Relays.class.getClassLoader())) {
      return transformer;
    }
    try {
      Relays.class.getModule().addReads(agent.getModule());
      Class<?> relay = defineRelay(MethodHandles.privateLookupIn(agent, MethodHandles.lookup()));
      return (ClassFileTransformer)
          relay.getConstructor(ClassFileTransformer.class).newInstance(transformer);
    } catch (ReflectiveOperationException | IOException | RuntimeException | LinkageError e) {
      // Tracking is unharmed; only the loader stays.
      return transformer;
    }
  }

  /**
   * Returns a lookup inside a class of a closed package. Its package is opened to a module made for
   * the purpose, since ours may be the application's too.
   */
  static synchronized MethodHandles.Lookup lookupIn(Class<?> type, Instrumentation agent)
      throws ReflectiveOperationException, IOException {
    if (insider == null) {
      insider =
          (MethodHandles.Lookup) new InsiderLoader().define().getMethod("lookup").invoke(null);
    }
    Map<String, Set<Module>> opens =
        Map.of(type.getPackageName(), Set.of(insider.lookupClass().getModule()));
    if (!type.getModule().isOpen(type.getPackageName(), insider.lookupClass().getModule())) {
      agent.redefineModule(type.getModule(), Set.of(), Map.of(), opens, Set.of(), Map.of());
    }
    return MethodHandles.privateLookupIn(type, insider);
  }

  private static Class<?> defineRelay(MethodHandles.Lookup neighbour)
      throws ReflectiveOperationException, IOException {
    String name = neighbour.lookupClass().getPackageName() + ".PathmemoWeakRelay";
    try {
      return neighbour.defineClass(ClassFile.renamed(WeakRelay.class, name));
    } catch (LinkageError definedByAnotherCopy) {
      return neighbour.findClass(name);
    }
  }
}
