package dev.pathmemo.incremental.structure;

import dev.pathmemo.cache.Cached;
import dev.pathmemo.tracker.caching.Inputs;
import java.lang.reflect.Field;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a stream or an iterator in a row, which its first reader uses up. The declared types of a
 * class's fields mostly rule that out, and then its rows are not searched.
 */
public final class SingleUse {
  private static final ClassValue<Boolean> MAY_HOLD =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            return Inputs.isSingleUse(type)
                || (!Inputs.holdOnlyValues(type)
                    && (type.isArray() || isJdk(type) || fieldsMayHold(type, new HashSet<>())));
          } catch (LinkageError | TypeNotPresentException | MalformedParameterizedTypeException e) {
            return true;
          }
        }
      };

  private SingleUse() {}

  /** Goes by the row's class alone. */
  public static boolean mayBeIn(Object row) {
    return !Inputs.isValue(row) && MAY_HOLD.get(row.getClass());
  }

  /** Takes the element that the row was made of, which is not searched. */
  public static boolean isIn(Object row, @Nullable Object element) {
    if (row == element) {
      return false;
    }
    boolean[] isFound = {false};
    Content.search(
        row,
        part -> {
          boolean mayHold = !isFound[0] && part != element && MAY_HOLD.get(part.getClass());
          isFound[0] |= mayHold && !Cached.isReusable(part);
          return mayHold;
        });
    return isFound[0];
  }

  private static boolean fieldsMayHold(Class<?> type, Set<Class<?>> seen) {
    for (Class<?> owner = type; owner != null && seen.add(owner); owner = owner.getSuperclass()) {
      for (Field field : isJdk(owner) ? new Field[0] : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && mayHold(field.getGenericType(), seen)) {
          return true;
        }
      }
    }
    // A subclass of one of the JDK's collections has its elements in no field of its own.
    return Iterable.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
  }

  private static boolean mayHold(Type declared, Set<Class<?>> seen) {
    if (declared instanceof ParameterizedType generic) {
      return mayHold(generic.getRawType(), seen)
          || Arrays.stream(generic.getActualTypeArguments()).anyMatch(part -> mayHold(part, seen));
    }
    if (!(declared instanceof Class<?> type) || type == Object.class || Inputs.isSingleUse(type)) {
      return true;
    }
    if (type.isArray()) {
      return mayHold(type.getComponentType(), seen);
    }
    return !isJdk(type)
        && !type.isEnum()
        && (Modifier.isAbstract(type.getModifiers()) || fieldsMayHold(type, seen));
  }

  private static boolean isJdk(Class<?> type) {
    return type.getClassLoader() == null;
  }
}
