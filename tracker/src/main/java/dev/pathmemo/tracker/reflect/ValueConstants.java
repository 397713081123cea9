package dev.pathmemo.tracker.reflect;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/**
 * The plain values that some function's code compares with {@code ==}, such as {@code
 * BigDecimal.ZERO}. An equal value is not the same as one of these.
 */
public final class ValueConstants {
  private static final List<WeakReference<Predicate<Object>>> TESTS = new CopyOnWriteArrayList<>();

  private ValueConstants() {}

  /** Takes a test for a constant. It counts for as long as the caller keeps it. */
  public static void add(Predicate<Object> isConstant) {
    TESTS.removeIf(test -> test.refersTo(null));
    TESTS.add(new WeakReference<>(isConstant));
  }

  static boolean includeEither(Object first, Object second) {
    if (TESTS.isEmpty() || first instanceof String) {
      return false;
    }
    for (WeakReference<Predicate<Object>> held : TESTS) {
      Predicate<Object> test = held.get();
      if (test != null && (test.test(first) || test.test(second))) {
        return true;
      }
    }
    return false;
  }
}
