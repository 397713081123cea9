package dev.pathmemo.tracker.reflect;

import org.jspecify.annotations.Nullable;

/** Recognises the classes of optional libraries without loading those libraries. */
public final class Libraries {
  private Libraries() {}

  /** Whether the class belongs to the Vavr that our own code would link against. */
  public static boolean isVavr(Class<?> type) {
    if (!type.getName().startsWith("io.vavr.") || !Access.resolves(Libraries.class, type)) {
      return false;
    }
    Libraries.class.getModule().addReads(type.getModule());
    return true;
  }

  /** Returns the superclass that is Guava's collection of that simple name, or null. */
  public static @Nullable Class<?> guavaBase(Class<?> type, String simpleName) {
    for (Class<?> c = type; c != null; c = c.getSuperclass()) {
      if (c.getName().equals("com.google.common.collect." + simpleName)) {
        return c;
      }
    }
    return null;
  }
}
