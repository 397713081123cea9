package dev.pathmemo.tracker.usage;

import dev.pathmemo.tracker.reflect.Values;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** Compares one property of two objects in a single call, which boxes nothing. */
@SuppressWarnings("UnusedMethod") // They are found by name.
public final class Sameness {
  private Sameness() {}

  public static MethodHandle of(MethodHandle getter) {
    Class<?> type = getter.type().returnType();
    Class<?> wide =
        !type.isPrimitive()
            ? Object.class
            : type == double.class || type == float.class || type == boolean.class
                ? type
                : long.class;
    MethodHandle read = getter.asType(MethodType.methodType(wide, Object.class));
    try {
      MethodHandle test =
          MethodHandles.lookup()
              .findStatic(Sameness.class, "same", MethodType.methodType(boolean.class, wide, wide));
      return MethodHandles.filterArguments(test, 0, read, read);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private static boolean same(@Nullable Object a, @Nullable Object b) {
    return a == b || Values.same(a, b);
  }

  private static boolean same(long a, long b) {
    return a == b;
  }

  private static boolean same(boolean a, boolean b) {
    return a == b;
  }

  private static boolean same(double a, double b) {
    return Double.doubleToRawLongBits(a) == Double.doubleToRawLongBits(b);
  }

  private static boolean same(float a, float b) {
    return Float.floatToRawIntBits(a) == Float.floatToRawIntBits(b);
  }
}
