package dev.pathmemo.tracker.reflect;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The instances that a class or its supertypes publish in static fields, such as {@code
 * Theme.DEFAULT}. Code compares with those in ways that no hook or proxy sees, so they are always
 * handed over as they are and depended on by identity.
 */
public final class Constants {
  public static final Constants NONE = new Constants(new Object[0], false);

  private final Object[] instances;
  private final boolean includingEqual;

  private Constants(Object[] instances, boolean includingEqual) {
    this.instances = instances;
    this.includingEqual = includingEqual;
  }

  /**
   * Finds the constants of a class.
   *
   * @param includingEqual whether an equal copy counts as the constant too
   */
  public static Constants of(Class<?> type, boolean includingEqual) {
    List<Object> found = new ArrayList<>();
    collect(type, type, found);
    return found.isEmpty() ? NONE : new Constants(found.toArray(), includingEqual);
  }

  public boolean include(Object value) {
    for (Object constant : instances) {
      if (constant == value || (includingEqual && constant.equals(value))) {
        return true;
      }
    }
    return false;
  }

  private static void collect(@Nullable Class<?> holder, Class<?> type, List<Object> found) {
    if (holder == null || Access.isJdk(holder)) {
      return;
    }
    for (Field field : holder.getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers())
          && Modifier.isFinal(field.getModifiers())
          && field.getType().isAssignableFrom(type)
          && field.trySetAccessible()) {
        try {
          Object value = field.get(null);
          if (type.isInstance(value)) {
            found.add(value);
          }
        } catch (IllegalAccessException e) {
          throw new IllegalStateException("Cannot read the accessible field " + field, e);
        }
      }
    }
    collect(holder.getSuperclass(), type, found);
    for (Class<?> parent : holder.getInterfaces()) {
      collect(parent, type, found);
    }
  }
}
