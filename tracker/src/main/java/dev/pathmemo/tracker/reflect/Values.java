package dev.pathmemo.tracker.reflect;

import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Currency;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Plain values: immutable objects whose {@code equals} says all there is to say about them. */
public final class Values {
  private static final Set<Class<?>> CLASSES =
      Set.of(
          String.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigDecimal.class,
          BigInteger.class,
          UUID.class,
          Locale.class,
          Currency.class,
          Class.class,
          OptionalInt.class,
          OptionalLong.class,
          OptionalDouble.class);

  private static final ClassCache<Boolean> IS_VALUE = new ClassCache<>(Values::decide);

  private Values() {}

  public static boolean isValue(@Nullable Object object) {
    return object == null
        || object instanceof String
        || object instanceof Integer
        || object instanceof Long
        || object instanceof Boolean
        || object instanceof Enum<?>
        || (object.getClass().getClassLoader() == null && IS_VALUE.get(object.getClass()));
  }

  /** Whether instances of exactly this class are plain values. */
  public static boolean isValueClass(Class<?> type) {
    return IS_VALUE.get(type);
  }

  /** Whether a variable of this type can hold nothing but plain values. */
  public static boolean holdsOnlyValues(Class<?> declared) {
    return declared.isPrimitive()
        || declared.isEnum()
        || (Modifier.isFinal(declared.getModifiers()) && isValueClass(declared));
  }

  /** Identity for objects, {@code equals} for plain values, and bits for floating point. */
  public static boolean same(@Nullable Object first, @Nullable Object second) {
    // An Optional has no identity to speak of, and getters make a new one on each call.
    while (first != second && first instanceof Optional<?> a && second instanceof Optional<?> b) {
      first = a.orElse(null);
      second = b.orElse(null);
    }
    if (first == second) {
      return true;
    }
    if (first == null || second == null || first.getClass() != second.getClass()) {
      return false;
    }
    if (first instanceof Double number) {
      return Double.doubleToRawLongBits(number) == Double.doubleToRawLongBits((Double) second);
    }
    if (first instanceof Float number) {
      return Float.floatToRawIntBits(number) == Float.floatToRawIntBits((Float) second);
    }
    return isValue(first) && first.equals(second);
  }

  /** A hash that agrees with {@link #same}. */
  public static int hashOfSame(@Nullable Object object) {
    Object content = object;
    while (content instanceof Optional<?> optional) {
      content = optional.orElse(null);
    }
    return isValue(content) ? Objects.hashCode(content) : System.identityHashCode(content);
  }

  private static boolean decide(Class<?> type) {
    return CLASSES.contains(type)
        || Enum.class.isAssignableFrom(type)
        || (type.getPackageName().equals("java.time")
            && Modifier.isFinal(type.getModifiers())
            && !type.isArray()
            && !java.time.InstantSource.class.isAssignableFrom(type));
  }
}
