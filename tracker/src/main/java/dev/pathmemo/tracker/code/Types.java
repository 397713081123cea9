package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Values;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Questions about the types that bytecode names. */
final class Types {
  private static final int MOST_FIELD_TYPES = 64;

  private Types() {}

  /** Loads a type as a class's code would, but does not initialise it. */
  static Class<?> load(Type type, Class<?> context) {
    if (type.getSort() < Type.ARRAY) {
      return int.class;
    }
    try {
      return Class.forName(
          type.getInternalName().replace('/', '.'), false, context.getClassLoader());
    } catch (ClassNotFoundException | LinkageError absent) {
      // No object is of a class that cannot be loaded, and none is of this one.
      return Void.class;
    }
  }

  static Class<?> load(String internalName, Class<?> context) {
    return load(Type.getObjectType(internalName), context);
  }

  /** Whether a variable of this type holds nothing that is tracked. */
  static boolean isPlain(Class<?> type) {
    if (type.isArray()) {
      return isPlain(type.getComponentType());
    }
    return Values.holdsOnlyValues(type)
        || Values.isValueClass(type)
        || type == Void.class
        || type == Number.class
        || type == StringBuilder.class;
  }

  static Class<?> common(Class<?> first, Class<?> second) {
    if (second.isAssignableFrom(first)) {
      return second;
    }
    Class<?> common = first;
    while (common != null && !common.isAssignableFrom(second)) {
      common = common.getSuperclass();
    }
    return common == null ? Object.class : common;
  }

  /** Whether a variable of one type may be, or lead by its fields to, an object of a class. */
  static boolean mayHold(Class<?> declared, Class<?> type) {
    List<Class<?>> found = new ArrayList<>(List.of(declared));
    for (int i = 0; i < found.size(); i++) {
      Class<?> next = found.get(i);
      if (isPlain(next) || (!next.isAssignableFrom(type) && holdsNoState(next))) {
        continue;
      }
      Fields fields = Modifier.isFinal(next.getModifiers()) ? Fields.of(next) : null;
      if (next == type || fields == null || i == MOST_FIELD_TYPES) {
        return true;
      }
      fields.all().stream().map(Field::getType).filter(t -> !found.contains(t)).forEach(found::add);
    }
    return false;
  }

  private static boolean holdsNoState(Class<?> type) {
    return Access.isJdk(type)
        && (Throwable.class.isAssignableFrom(type)
            || CharSequence.class.isAssignableFrom(type)
            || type.getPackageName().matches("java\\.(time|text|net|nio|io|math).*"))
        && type != Serializable.class;
  }

  /** A class with all its supertypes, nearest superclass first and interfaces last. */
  static Set<Class<?>> hierarchyOf(Class<?> type) {
    List<Class<?>> all = new ArrayList<>();
    for (Class<?> c = type; c != null; c = c.getSuperclass()) {
      all.add(c);
    }
    for (int i = 0; i < all.size(); i++) {
      all.addAll(List.of(all.get(i).getInterfaces()));
    }
    return new LinkedHashSet<>(all);
  }

  /** Finds a field as the JVM would, or returns null. */
  static @Nullable Field field(Class<?> owner, String name) {
    for (Class<?> type : hierarchyOf(owner)) {
      try {
        return type.getDeclaredField(name);
      } catch (NoSuchFieldException | LinkageError notHere) {
        // A supertype may have it.
      }
    }
    return null;
  }

  static boolean isFunction(Class<?> type) {
    return type.isAnnotationPresent(FunctionalInterface.class)
        || type.getName().startsWith("kotlin.jvm.functions.");
  }

  /** The class of the elements of a declared collection, or {@code Object} if that is not known. */
  static Class<?> elementsOf(java.lang.reflect.Type declared) {
    return declared instanceof ParameterizedType generic
            && generic.getRawType() instanceof Class<?> raw
            && Iterable.class.isAssignableFrom(raw)
            && generic.getActualTypeArguments().length == 1
            && generic.getActualTypeArguments()[0] instanceof Class<?> element
        ? element
        : Object.class;
  }

  /** As {@link #elementsOf}, for what a getter returns. */
  static Class<?> elementsOfGetter(Class<?> owner, String name) {
    try {
      return elementsOf(owner.getDeclaredMethod(name).getGenericReturnType());
    } catch (NoSuchMethodException | LinkageError | TypeNotPresentException unknown) {
      return Object.class;
    }
  }
}
