package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.ClassCache;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Whose code a class is, which decides how it is judged. */
enum Provenance {
  /** Its bytecode is read. */
  APPLICATION,
  /** The JDK and the like, full of {@code ==} and casts of their own: see {@link LibraryCalls}. */
  LIBRARY,
  /** A library that is known to look into objects by reflection. */
  REFLECTIVE,
  /** Its calls into user code either get originals or start a run of their own. */
  PATHMEMO;

  private static final Pattern LIBRARIES =
      Pattern.compile(
          "(kotlinx?|scala|org\\.slf4j|org\\.apache\\.logging|org\\.apache\\.commons\\.logging"
              + "|ch\\.qos|com\\.github\\.benmanes|io\\.micrometer|org\\.jacoco|javafx)\\..*");

  private static final Pattern SERIALIZERS =
      Pattern.compile(
          "(com\\.fasterxml|tools\\.jackson|com\\.google\\.gson|com\\.squareup\\.moshi|org\\.yaml"
              + "|com\\.esotericsoftware|com\\.thoughtworks\\.xstream|jakarta\\.(json|xml)"
              + "|org\\.assertj|org\\.mockito)\\..*");

  /** Made from a name that a build which relocates pathmemo changes too. */
  private static final String ROOT = Provenance.class.getPackageName().replace("tracker.code", "");

  private static final Pattern OURS =
      Pattern.compile(
          Pattern.quote(ROOT) + "(tracker|selectors|incremental|memo|cache|reselect|disk)\\..*");

  private static final ClassCache<Provenance> OF_CLASS = new ClassCache<>(Provenance::decide);

  static Provenance of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  private static Provenance decide(Class<?> type) {
    String name = type.getName();
    if (Access.isJdk(type)
        || type.isArray()
        || Libraries.of(type).owns(type)
        || LIBRARIES.matcher(name).matches()) {
      return LIBRARY;
    }
    if (SERIALIZERS.matcher(name).matches()) {
      return REFLECTIVE;
    }
    return OURS.matcher(name).matches() && liesInOurJars(type) ? PATHMEMO : APPLICATION;
  }

  /**
   * Code from elsewhere, such as a test, may use one of our package names. A minimized jar has no
   * {@code package-info}, but holds all of our modules together.
   */
  private static boolean liesInOurJars(Class<?> type) {
    return lieTogether(type, Provenance.class)
        || Stream.of(type.getPackageName() + ".package-info", ROOT + "selectors.Selector")
            .map(name -> Types.load(name, type))
            .anyMatch(ours -> ours != Void.class && lieTogether(type, ours));
  }

  private static boolean lieTogether(Class<?> first, Class<?> second) {
    return Objects.equals(
        first.getProtectionDomain().getCodeSource(), second.getProtectionDomain().getCodeSource());
  }
}
