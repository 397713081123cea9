package dev.pathmemo.tracker.reflect;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** Finds a lookup with private access to a class, where its module allows one. */
public final class Access {
  /** How our class names begin. A build that relocates pathmemo changes that. */
  public static final String PREFIX = Access.class.getPackageName().replace("tracker.reflect", "");

  private static final Module OURS = Access.class.getModule();
  private static final ClassLoader PLATFORM = ClassLoader.getPlatformClassLoader();

  private Access() {}

  /** Opens every package of the lookup's module to the tracker, on that module's authority. */
  public static void grant(MethodHandles.Lookup lookup) {
    Module module = lookup.lookupClass().getModule();
    MethodType type = MethodType.methodType(Module.class, String.class, Module.class);
    try {
      // Module.addOpens acts for its caller, which a method handle takes from the lookup.
      MethodHandle addOpens = lookup.findVirtual(Module.class, "addOpens", type);
      for (String name : module.getPackages()) {
        addOpens.invoke(module, name, OURS);
      }
    } catch (Throwable e) {
      throw new IllegalArgumentException(
          "The lookup %s lacks full access. Pass MethodHandles.lookup() as it is, from a class in the module that holds the state."
              .formatted(lookup),
          e);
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

  /** As {@link #lookupIn}, to define a class there that links against one of ours. */
  public static MethodHandles.@Nullable Lookup lookupLinking(Class<?> type, Class<?> ours) {
    boolean links = type.getModule().canRead(OURS) && load(ours.getName(), type) == ours;
    return links ? lookupIn(type) : null;
  }

  /** Loads a class as another's code would, without initialising it, or returns null. */
  public static @Nullable Class<?> load(String name, Class<?> context) {
    try {
      return Class.forName(name.replace('/', '.'), false, context.getClassLoader());
    } catch (ClassNotFoundException | LinkageError | SecurityException absent) {
      return null;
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
