package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.asm.tree.analysis.BasicValue;
import java.lang.reflect.Field;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is known of a reference on a method's stack. */
final class Operand extends BasicValue {
  /** Where it comes from. Where two paths meet, the later origin holds. */
  enum Origin {
    /** Null or a plain value. */
    PLAIN,
    /** A static field, what comes out of one, or an original from {@code Tracking.untracked}. */
    CONSTANT,
    /**
     * What a constant gave, such as a new builder, in a method that puts state into such things.
     */
    FILLED,
    /** Made by the code, or given by {@code Tracking.whole}. It may hold parts of the state. */
    BUILT,
    /** May be a part of the state. */
    STATE
  }

  static final Operand NULL = new Operand(Void.class, Origin.PLAIN, Object.class, null);

  static final Operand UNKNOWN = new Operand(Object.class, Origin.STATE, Object.class, null);

  final Class<?> type;
  final Origin origin;

  /** The results of a function, or the elements of a stream or collection. */
  final Class<?> yields;

  /** The static field, lambda's instruction or service's class that gave it, or "this". */
  final @Nullable Object source;

  private Operand(Class<?> type, Origin origin, Class<?> yields, @Nullable Object source) {
    super(Type.getType(Object.class));
    this.type = type;
    this.origin = origin;
    this.yields = yields;
    this.source = source;
  }

  static Operand of(Class<?> type, Origin origin) {
    return new Operand(type, Types.isPlain(type) ? Origin.PLAIN : origin, Object.class, null);
  }

  /** A primitive counts as null does. */
  static Operand from(BasicValue value) {
    return value instanceof Operand operand ? operand : NULL;
  }

  Operand yielding(Class<?> element) {
    return new Operand(type, origin, element, source);
  }

  Operand readFrom(Object place) {
    return new Operand(type, origin, yields, place);
  }

  /** As the method that gets it sees it. */
  Operand passedOn() {
    return new Operand(type, origin, yields, source instanceof Field ? source : null);
  }

  Operand castTo(Class<?> target) {
    return target.isAssignableFrom(type)
        ? this
        : new Operand(target, Types.isPlain(target) ? Origin.PLAIN : origin, yields, source);
  }

  Operand join(Operand other) {
    if (other.type == Void.class || equals(other)) {
      return this;
    }
    return type == Void.class
        ? other
        : new Operand(
            Types.common(type, other.type),
            origin.compareTo(other.origin) > 0 ? origin : other.origin,
            Types.common(yields, other.yields),
            null);
  }

  /** The type of its elements, if that is known, or else its own. */
  Class<?> content() {
    return yields == Object.class || Types.isFunction(type) ? type : yields;
  }

  boolean mayBeState() {
    return origin == Origin.STATE;
  }

  boolean mayHoldState() {
    return origin.compareTo(Origin.FILLED) >= 0;
  }

  boolean comesFromConstant() {
    return origin == Origin.CONSTANT || origin == Origin.FILLED;
  }

  @Override
  public boolean equals(@Nullable Object value) {
    return value instanceof Operand other
        && type == other.type
        && origin == other.origin
        && yields == other.yields
        && Objects.equals(source, other.source);
  }

  @Override
  public int hashCode() {
    return type.hashCode();
  }
}
