package dev.pathmemo.disk;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;

/** Recognizes what Immutables and AutoValue generate. */
final class Generated {
  private static final ClassValue<Boolean> BY_IMMUTABLES =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return hasImmutablesMark(type);
        }
      };

  private Generated() {}

  /**
   * Whether a field only remembers a hash code or a lazy attribute. In a class written by hand a
   * transient field may be real state, and so may a derived attribute, which is transient and
   * final.
   */
  static boolean isCache(Field field) {
    Class<?> owner = field.getDeclaringClass();
    boolean lazy =
        Modifier.isTransient(field.getModifiers()) && !Modifier.isFinal(field.getModifiers());
    return (lazy || field.getName().equals("hashCode"))
        && (owner.getSimpleName().matches("\\$*AutoValue_.*") || BY_IMMUTABLES.get(owner));
  }

  static boolean byImmutables(Class<?> type) {
    return BY_IMMUTABLES.get(type);
  }

  /** Whether a class is one through which Jackson builds an Immutables value. */
  static boolean buildsImmutables(Class<?> type) {
    Class<?> outer = type.getDeclaringClass();
    return outer != null && BY_IMMUTABLES.get(outer);
  }

  /** Looks for an annotation that only the class file keeps, as a style can change any name. */
  private static boolean hasImmutablesMark(Class<?> type) {
    try (InputStream file =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return file != null
          && new String(file.readAllBytes(), StandardCharsets.ISO_8859_1)
              .contains("Lorg/immutables/value/Generated;");
    } catch (IOException unreadable) {
      return false;
    }
  }
}
