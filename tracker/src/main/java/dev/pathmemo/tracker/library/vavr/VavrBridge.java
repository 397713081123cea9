package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.classfile.ClassFile;
import dev.pathmemo.tracker.library.api.Library;
import org.jspecify.annotations.Nullable;

/**
 * Defines this package anew, linked against a Vavr that the tracker's own loader cannot see. With
 * {@code -javaagent}, the tracker belongs to the system loader while Vavr may lie in a nested jar.
 */
final class VavrBridge extends ClassLoader {
  private static final String PACKAGE = VavrBridge.class.getPackageName() + ".";
  private static final String TRACKER = PACKAGE.replace("library.vavr.", "");

  static {
    registerAsParallelCapable();
  }

  private VavrBridge(@Nullable ClassLoader vavr) {
    super("pathmemo-vavr", vavr);
  }

  /** Returns a {@link LinkedVavr} for the Vavr of that loader. */
  static Library to(@Nullable ClassLoader vavr) throws ReflectiveOperationException {
    VavrBridge bridge = new VavrBridge(vavr);
    Module tracker = VavrBridge.class.getModule();
    if (tracker.isNamed()) {
      tracker.addReads(bridge.getUnnamedModule());
      tracker.getPackages().forEach(name -> tracker.addExports(name, bridge.getUnnamedModule()));
    }
    return (Library) bridge.loadClass(LinkedVavr.class.getName()).getConstructor().newInstance();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (name.startsWith(PACKAGE)) {
      synchronized (getClassLoadingLock(name)) {
        Class<?> known = findLoadedClass(name);
        return known != null ? known : copy(name);
      }
    }
    // Vavr's loader may have a tracker of its own, or none.
    return name.startsWith(TRACKER)
        ? Class.forName(name, false, VavrBridge.class.getClassLoader())
        : super.loadClass(name, resolve);
  }

  private Class<?> copy(String name) throws ClassNotFoundException {
    byte[] file = ClassFile.named(name, VavrBridge.class);
    if (file == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, file, 0, file.length, VavrBridge.class.getProtectionDomain());
  }
}
