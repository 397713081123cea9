package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.reflect.ClassCache;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The constant objects that some function's code compares with {@code ==}. No view may show a copy
 * in place of one, or one in place of a copy, since that function may be reading the view.
 */
public final class Sentinels {
  private static final ClassCache<List<WeakReference<Object>>> OF_CLASS =
      new ClassCache<>(type -> new CopyOnWriteArrayList<>());

  private Sentinels() {}

  static void add(Object constant) {
    if (!include(constant)) {
      List<WeakReference<Object>> known = OF_CLASS.get(constant.getClass());
      known.removeIf(held -> held.refersTo(null));
      known.add(new WeakReference<>(constant));
    }
  }

  public static boolean include(Object object) {
    for (WeakReference<Object> held : OF_CLASS.get(object.getClass())) {
      if (held.refersTo(object)) {
        return true;
      }
    }
    return false;
  }
}
