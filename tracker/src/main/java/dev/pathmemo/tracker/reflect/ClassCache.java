package dev.pathmemo.tracker.reflect;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * One value per class, computed at first need, that keeps no class loader alive.
 *
 * <p>A {@link ClassValue} stores its value in the class. For a JDK class that would pin this
 * library's own loader for ever, so those go in an ordinary map.
 */
public final class ClassCache<T> {
  private final Function<Class<?>, T> compute;
  private final Map<Class<?>, T> ofJdk = new ConcurrentHashMap<>();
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
    if (type.getClassLoader() != null) {
      return ofOthers.get(type);
    }
    T known = ofJdk.get(type);
    if (known != null) {
      return known;
    }
    T computed = compute.apply(type);
    return Objects.requireNonNullElse(ofJdk.putIfAbsent(type, computed), computed);
  }
}
