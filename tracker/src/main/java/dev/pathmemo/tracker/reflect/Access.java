package dev.pathmemo.tracker.reflect;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** Finds a lookup with private access to a class, where its module allows one. */
public final class Access {
  private static final Module OURS = Access.class.getModule();
  private static final ClassLoader PLATFORM = ClassLoader.getPlatformClassLoader();

  private Access() {}

  /** Opens every package of the lookup's module to the tracker, on that module's authority. */
  public static void grant(MethodHandles.Lookup lookup) {
    Module module = lookup.lookupClass().getModule();
    MethodHandle addOpens;
    try {
      // Module.addOpens acts for its caller, which a method handle takes from the lookup.
      addOpens =
          lookup.findVirtual(
              Module.class,
              "addOpens",
              MethodType.methodType(Module.class, String.class, Module.class));
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "The lookup "
              + lookup
              + " lacks full access. Pass MethodHandles.lookup() as it is, from"
              + " a class in the module that holds the state.",
          e);
    }
    if (module.isNamed()) {
      for (String name : module.getPackages()) {
        try {
          addOpens.invoke(module, name, OURS);
        } catch (Throwable e) {
          throw new IllegalArgumentException("Cannot open " + name + " with " + lookup, e);
        }
      }
    }
  }

  /** Returns a lookup inside the class, or null if it belongs to the JDK or is not open to us. */
  public static MethodHandles.@Nullable Lookup lookupIn(Class<?> type) {
    if (isJdk(type) || type.isArray()) {
      return null;
    }
    OURS.addReads(type.getModule());
    try {
      return MethodHandles.privateLookupIn(type, MethodHandles.lookup());
    } catch (IllegalAccessException e) {
      return null;
    }
  }

  public static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == PLATFORM;
  }

  /** Whether code in {@code type} that names {@code ours} would get that very class. */
  public static boolean resolves(Class<?> type, Class<?> ours) {
    try {
      return Class.forName(ours.getName(), false, type.getClassLoader()) == ours;
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }

  /** Says how to give access to a class for which {@link #lookupIn} has none. */
  public static String howToOpen(Class<?> type) {
    return "its package is not open to pathmemo. Add \"opens "
        + type.getPackageName()
        + ";\" to module-info.java, or call Tracking.allowAccess(MethodHandles.lookup()) from that"
        + " module before the first selector runs";
  }
}
