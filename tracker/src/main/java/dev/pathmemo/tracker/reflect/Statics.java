package dev.pathmemo.tracker.reflect;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads static fields without running a class's initialiser, which the function might never do. */
public final class Statics {
  /** Stands for the value of a field whose class has not been initialised. */
  public static final Object NOT_YET = new Object();

  /** Stands for the value of a field that is closed to us. */
  public static final Object CLOSED = new Object();

  private static final @Nullable Predicate<Class<?>> IS_FRESH = findTest();

  private Statics() {}

  public static @Nullable Object valueOf(Field field) {
    try {
      MethodHandles.Lookup lookup = Access.lookupIn(field.getDeclaringClass());
      if (lookup != null
          && !isInitialised(field, lookup)
          && !isInitialising(field.getDeclaringClass())) {
        return NOT_YET;
      }
      return field.trySetAccessible() ? field.get(null) : CLOSED;
    } catch (ReflectiveOperationException | LinkageError e) {
      return CLOSED;
    }
  }

  private static boolean isInitialised(Field field, MethodHandles.Lookup lookup)
      throws IllegalAccessException {
    if (IS_FRESH != null) {
      return !IS_FRESH.test(field.getDeclaringClass());
    }
    // From Java 22 on, this is the one way to ask. A JVM that does not tell has the class
    // initialised.
    return !lookup.unreflectVarHandle(field).getClass().getName().contains("LazyInitializing");
  }

  /** A function that is called from an initialiser sees the fields that have been set so far. */
  private static boolean isInitialising(Class<?> type) {
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            frames ->
                frames.anyMatch(
                    frame ->
                        frame.getDeclaringClass() == type
                            && frame.getMethodName().equals("<clinit>")));
  }

  private static @Nullable Predicate<Class<?>> findTest() {
    try {
      Class<?> type = Class.forName("sun.misc.Unsafe");
      Method test = type.getMethod("shouldBeInitialized", Class.class);
      Field instance = type.getDeclaredField("theUnsafe");
      instance.setAccessible(true);
      Object unsafe = instance.get(null);
      return tested -> {
        try {
          return (Boolean) test.invoke(unsafe, tested);
        } catch (ReflectiveOperationException e) {
          return false;
        }
      };
    } catch (ReflectiveOperationException | RuntimeException absent) {
      return null;
    }
  }
}
