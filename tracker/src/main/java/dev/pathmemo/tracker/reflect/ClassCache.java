package dev.pathmemo.tracker.reflect;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One value per class, computed at first need, that keeps no class loader alive.
 *
 * <p>A {@link ClassValue} stores its value in the class. For a class of the JDK, of the system
 * loader, or of any parent of this library's loader, that would pin our loader, so those go in an
 * ordinary map.
 */
public final class ClassCache<T> {
  private static final @Nullable ClassLoader OURS = ClassCache.class.getClassLoader();

  private final Function<Class<?>, T> compute;
  private final Map<Class<?>, T> ofParents = new ConcurrentHashMap<>();
  private final ClassValue<T> ofOthers =
      new ClassValue<>() {
        @Override
        protected T computeValue(Class<?> type) {
          return compute.apply(type);
        }
      };

  public ClassCache(Function<Class<?>, T> compute) {
    this.compute = compute;
  }

  public T get(Class<?> type) {
    if (!outlivesUs(type.getClassLoader())) {
      return ofOthers.get(type);
    }
    T known = ofParents.get(type);
    if (known != null) {
      return known;
    }
    T computed = compute.apply(type);
    return Objects.requireNonNullElse(ofParents.putIfAbsent(type, computed), computed);
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean outlivesUs(@Nullable ClassLoader loader) {
    if (loader == null || loader == OURS) {
      return loader == null;
    }
    if (loader == ClassLoader.getSystemClassLoader()) {
      return true;
    }
    ClassLoader parent = OURS;
    while (parent != null && parent != loader) {
      parent = parent.getParent();
    }
    return parent != null;
  }
}
