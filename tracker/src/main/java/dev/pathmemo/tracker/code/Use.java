package dev.pathmemo.tracker.code;

import java.lang.reflect.Field;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something that code may do with a part of the state, and that no hook or stand-in would see.
 *
 * @param type what the code knows of the object's class
 * @param other the type that a class test names, or that of the other side of {@code ==}
 * @param constant the static field on the other side of {@code ==}, if that is one
 */
record Use(What what, Class<?> type, Class<?> other, @Nullable Field constant) {
  enum What {
    /** A cast, {@code instanceof} or a pattern. */
    CLASS_TEST,
    /** {@code Class.isInstance} and its kin, with any class that the code has in hand. */
    DYNAMIC_CLASS_TEST,
    /** The code has a {@code Class} in hand. */
    CLASS_LITERAL,
    GET_CLASS,
    IDENTITY,
    /** {@code equals} or {@code hashCode}, maybe deep inside a library. */
    EQUALITY,
    /** A set or map is asked about a string or a box. */
    VALUE_LOOKUP,
    /** A set or map is within reach whose rule for keys we do not know. */
    OWN_KEYS,
    /** A set or map is within reach that tells its keys apart with {@code ==}. */
    IDENTITY_KEYS,
    /** {@code toString} or {@code hashCode}, whose result may show which object it is. */
    PRINT,
    REFLECTION,
    /** A serializer writes an object that it has met before as a reference. */
    SHARING,
    /** The object is put inside another, so that it may be met there. */
    STORE,
    /** It is put where a thread that is already running can take it. */
    PUBLICATION,
    /** It is put into a plain field, array or collection that another thread may know of. */
    DEPOSIT,
    HAND_OFF,
    WAIT,

    /**
     * State is passed to an object whose class, and so whose code, only a run can tell. The type is
     * that of the service which holds the object, if one does.
     */
    OPEN_CALL,
    /** State is passed to a method of a part of the state, whose class may override it. */
    OVERRIDABLE_CALL,
    /** A call by reflection, to code that cannot be found. */
    UNKNOWN_CALL,
    /** It takes code that can be given state out of one of the {@link Holdings}. */
    HIDDEN_CODE,
    /** The function's own code cannot be read, or there is too much of it. */
    ANYTHING
  }

  static Use of(What what) {
    return of(what, Object.class);
  }

  static Use of(What what, Class<?> type) {
    return of(what, type, Object.class);
  }

  static Use of(What what, Class<?> type, Class<?> other) {
    return new Use(what, type, other, null);
  }

  // Written out: on Java 17 the generated ones leave our class loader in a cache of the JDK's.
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Use that
        && what == that.what
        && type == that.type
        && other == that.other
        && Objects.equals(constant, that.constant);
  }

  @Override
  public int hashCode() {
    return (what.hashCode() * 31 + type.hashCode()) * 31 + other.hashCode();
  }
}
