package dev.pathmemo.disk;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Tells whose a class is by its name, as one jar may hold an application and its libraries. */
final class Domains {
  private static final Set<String> TOP_LEVEL = Set.of("com", "org", "net", "dev", "edu", "gov");

  /** Not written out, as a build may relocate it. */
  static final String DISK = Domains.class.getPackageName().replace('.', '/') + "/";

  private static final List<String> OTHER_MODULES =
      Stream.of("tracker/", "selectors/", "memo/", "incremental/", "cache/", "reselect/")
          .map(folder -> DISK.replaceFirst("disk/$", folder))
          .toList();

  private Domains() {}

  /**
   * What an application's classes have in common, such as {@code com/example} or {@code shop}.
   * Takes a name with dots or slashes.
   */
  static String of(String className) {
    String name = className.replace('.', '/');
    int first = Math.max(0, name.indexOf('/'));
    int second = name.indexOf('/', first + 1);
    boolean reversedHost = first == 2 || TOP_LEVEL.contains(name.substring(0, first));
    return name.substring(0, reversedHost && second > 0 ? second : first);
  }

  static boolean isOtherModuleOfOurs(String internalName) {
    return OTHER_MODULES.stream().anyMatch(internalName::startsWith);
  }
}
