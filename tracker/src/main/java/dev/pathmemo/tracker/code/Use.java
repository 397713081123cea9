package dev.pathmemo.tracker.code;

import org.jspecify.annotations.Nullable;

/**
 * Something that code may do with a part of the state, and that no hook or stand-in would see.
 *
 * @param other the class or the constant that the kind speaks of, if any
 */
record Use(Kind kind, Typed subject, @Nullable Object other) {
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
    CLASS
  }

  boolean isAbout(Class<?> type) {
    return subject.type.isAssignableFrom(type);
  }

  // Written out: on Java 17 the generated ones leave our class loader in a cache of the JDK's.
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Use that
        && kind == that.kind
        && subject.equals(that.subject)
        && other == that.other;
  }

  @Override
  public int hashCode() {
    return (kind.hashCode() * 31 + subject.hashCode()) * 31 + System.identityHashCode(other);
  }
}
