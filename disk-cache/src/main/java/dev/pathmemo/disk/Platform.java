package dev.pathmemo.disk;

import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells the JDK's classes from all others. */
final class Platform {
  private static final Set<String> FUNCTION_TYPES =
      Set.of("java.util.Comparator", "java.util.concurrent.Callable", "java.util.stream.Collector");

  private Platform() {}

  static boolean owns(Class<?> type) {
    return isLoader(type.getClassLoader());
  }

  static Set<String> packages() {
    return ModuleLayer.boot().modules().stream()
        .filter(module -> isLoader(module.getClassLoader()))
        .flatMap(module -> module.getPackages().stream())
        .collect(Collectors.toSet());
  }

  static boolean isFunctionType(String className) {
    return className.startsWith("java.util.function.") || FUNCTION_TYPES.contains(className);
  }

  static boolean isLoader(@Nullable ClassLoader loader) {
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }
}
