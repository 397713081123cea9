package dev.pathmemo.tracker.bytecode;

import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Library;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.ClassCache;
import dev.pathmemo.tracker.reflect.Members;
import dev.pathmemo.tracker.reflect.Values;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Questions about the types that bytecode names. */
public final class Types {

  private static final ClassCache<Boolean> IS_FUNCTION = new ClassCache<>(Types::decideIfFunction);

  private Types() {}

  /** As {@link Access#load}. A missing class has no objects, and neither has {@code Void}. */
  public static Class<?> load(String internalName, Class<?> context) {
    return Objects.requireNonNullElse(Access.load(internalName, context), Void.class);
  }

  /** Gives {@code void} for any primitive. */
  public static Class<?> ofDescriptor(String descriptor, Class<?> context) {
    return switch (descriptor.charAt(0)) {
      case 'L' -> load(descriptor.substring(1, descriptor.length() - 1), context);
      case '[' -> load(descriptor, context);
      default -> void.class;
    };
  }

  /** Whether a variable of this type holds nothing that is tracked. */
  public static boolean isPlain(Class<?> type) {
    return type.isArray()
        ? isPlain(type.getComponentType())
        : type.isPrimitive() || type == Void.class || Values.isValueClass(type);
  }

  /** Whether it is a class of plain values of which equal ones may be different instances. */
  public static boolean hasCopies(Class<?> type) {
    return Values.isValueClass(type) && !Enum.class.isAssignableFrom(type) && type != Class.class;
  }

  /** Whether all that its objects hold is given by its type arguments. */
  public static boolean isContainer(Class<?> type) {
    return type.isArray()
        || (Libraries.knows(type)
            && (Library.isCollection(type)
                || Iterable.class.isAssignableFrom(type)
                || Libraries.wrapper(type) != null));
  }

  public static boolean isFunction(Class<?> type) {
    return IS_FUNCTION.get(type);
  }

  private static boolean decideIfFunction(Class<?> type) {
    return !isContainer(type)
        && Members.hierarchyOf(type).stream()
            .anyMatch(
                t -> t == Collector.class || t.isAnnotationPresent(FunctionalInterface.class));
  }

  /** Whether it is an interface that asks for no method, so that any object may have it. */
  public static boolean isMarker(Class<?> type) {
    return type.isInterface()
        && type != Comparable.class
        && ClassCode.of(type).overridable().values().stream().allMatch(Method::isDefault);
  }

  public static boolean areRelated(Class<?> first, Class<?> second) {
    return first.isAssignableFrom(second) || second.isAssignableFrom(first);
  }

  /** Whether one object can have both types. */
  public static boolean overlap(Class<?> first, Class<?> second) {
    if (first.isArray() && second.isArray()) {
      return overlap(first.getComponentType(), second.getComponentType());
    }
    return areRelated(first, second)
        || (first.isInterface() && !Modifier.isFinal(second.getModifiers()))
        || (second.isInterface() && !Modifier.isFinal(first.getModifiers()));
  }

  /** The direct supertype, as declared, through which a class has another type; or null. */
  public static @Nullable Type parentToward(Class<?> type, Class<?> ancestor) {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> ancestor.isAssignableFrom(erase(parent)))
        .findFirst()
        .orElse(null);
  }

  public static Class<?> erase(Type type) {
    if (type instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    }
    if (type instanceof GenericArrayType array) {
      return erase(array.getGenericComponentType()).arrayType();
    }
    return type instanceof TypeVariable<?> variable
        ? erase(variable.getBounds()[0])
        : (Class<?>) type;
  }

  /** A type's arguments, or an array's component. */
  public static List<Type> argumentsOf(Type type) {
    if (type instanceof ParameterizedType generic) {
      return List.of(generic.getActualTypeArguments());
    }
    if (type instanceof GenericArrayType array) {
      return List.of(array.getGenericComponentType());
    }
    return type instanceof Class<?> raw && raw.isArray()
        ? List.of(raw.getComponentType())
        : List.of();
  }

  /** Finds a field as the JVM would, or returns null. */
  public static @Nullable Field field(Class<?> owner, String name) {
    for (Class<?> type : Members.hierarchyOf(owner)) {
      try {
        return type.getDeclaredField(name);
      } catch (NoSuchFieldException | LinkageError notHere) {
        // A supertype may have it.
      }
    }
    return null;
  }
}
