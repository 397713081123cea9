package dev.pathmemo.disk;

import org.jspecify.annotations.Nullable;

/** Tells the JDK's classes from all others. */
final class Platform {
  private Platform() {}

  static boolean owns(Class<?> type) {
    return isLoader(type.getClassLoader());
  }

  static boolean isLoader(@Nullable ClassLoader loader) {
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }
}
