package dev.pathmemo.tracker.weaving;

import java.net.URL;
import java.security.CodeSource;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Tells the application from its libraries. That never decides what is safe. */
public final class Program {
  /** The domains in which classes were met that the build has woven. */
  private static final Set<String> WOVEN = ConcurrentHashMap.newKeySet();

  private Program() {}

  public static void noteWoven(Class<?> type) {
    WOVEN.add(domainOf(type));
  }

  /** Such a program has chosen to do without an agent. */
  public static boolean isWovenInTheBuild() {
    return !WOVEN.isEmpty();
  }

  /** Whether a class is a library's, which the build of such a program has left alone. */
  public static boolean isBesideWoven(Class<?> type) {
    return isWovenInTheBuild() && isInAJar(type) && !WOVEN.contains(domainOf(type));
  }

  public static boolean isInAJar(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    URL place = source == null ? null : source.getLocation();
    return place != null && !(place.getProtocol().equals("file") && place.getPath().endsWith("/"));
  }

  /** The start of a class's package name, such as {@code com.example}. */
  public static String domainOf(Class<?> type) {
    String name = type.getPackageName();
    int end = name.indexOf('.', name.indexOf('.') + 1);
    return end < 0 ? name : name.substring(0, end);
  }
}
