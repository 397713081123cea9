package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.standin.StandIn;

/**
 * Something that code may do with a part of the state, and that no hook or stand-in would see.
 *
 * @param other the class or the constant that the kind speaks of, or else {@code Object.class}
 * @param reason what an explanation says of it, or its place
 */
record Use(Kind kind, Typed subject, Object other, String reason) {
  enum Kind {
    /** Unknown code gets it. */
    ESCAPE,
    /** {@code ==} with any object of another type. */
    IDENTITY,
    /** {@code ==} with one constant. */
    SENTINEL,
    /** {@code equals} or {@code hashCode}, before which a library may try {@code ==}. */
    EQUALITY,
    /** {@code toString} or {@code hashCode}, whose result may show which object it is. */
    PRINT,
    /** A cast, {@code instanceof} or a pattern. */
    CLASS_TEST,
    /** Anything else that tells a stand-in from its original, such as {@code getClass}. */
    CLASS,
    /** A library's code looks into a collection, other than to find one key or index. */
    OPEN
  }

  /** Whether a class is the other one, or a subtype of it. */
  boolean isOther(Class<?> type) {
    return other instanceof Class<?> named && named.isAssignableFrom(type);
  }

  boolean tellsApart(Class<?> type, Class<?> standIn) {
    return switch (kind) {
      case CLASS -> true;
      case SENTINEL -> type.isInstance(other);
      case CLASS_TEST -> other != StandIn.class && isOther(type) != isOther(standIn);
      case ESCAPE, IDENTITY, EQUALITY, PRINT, OPEN -> false;
    };
  }
}
