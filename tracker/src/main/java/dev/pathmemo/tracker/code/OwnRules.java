package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.reflect.ClassCache;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Judges the methods of a class that a function can call without naming it: those of {@code Object}
 * and {@code Comparable}, and those of its supertypes that take nothing but plain values.
 */
public final class OwnRules {
  private static final ClassCache<Boolean> GO_BY_CONTENT =
      new ClassCache<>(type -> equalsGoesByContent(type) && !usesIdentity(type));

  private OwnRules() {}

  /** If not, an object cannot stand for one that agrees with it in all its fields. */
  public static boolean goByContent(Class<?> type) {
    return GO_BY_CONTENT.get(type);
  }

  /** If not, its {@code equals} may say no to an object that agrees in all its fields. */
  public static boolean equalsGoesByContent(Class<?> type) {
    return !Twins.mayDiffer(type);
  }

  private static boolean usesIdentity(Class<?> type) {
    try {
      Reach reach = new Reach();
      Stream.concat(
              Stream.of("compareTo(Ljava/lang/Object;)I", "toString()Ljava/lang/String;"),
              inheritedBy(type))
          .forEach(signature -> reach.enter(type, signature, 0));
      reach.follow();
      return reach.uses.stream().anyMatch(use -> use.what() == Use.What.IDENTITY);
    } catch (LinkageError | RuntimeException unreadable) {
      return true;
    }
  }

  private static Stream<String> inheritedBy(Class<?> type) {
    return Types.hierarchyOf(type).stream()
        .filter(parent -> parent != type && Provenance.of(parent) == Provenance.APPLICATION)
        .flatMap(parent -> Arrays.stream(parent.getDeclaredMethods()))
        .filter(method -> !Modifier.isStatic(method.getModifiers()))
        .filter(method -> Arrays.stream(method.getParameterTypes()).allMatch(Types::isPlain))
        .map(method -> method.getName() + Type.getMethodDescriptor(method));
  }
}
