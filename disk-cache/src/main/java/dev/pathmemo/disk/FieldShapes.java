package dev.pathmemo.disk;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes apart the objects of one class by their fields, which unlike getters can hide nothing. */
final class FieldShapes {
  private static final ClassValue<FieldShapes> BY_CLASS =
      new ClassValue<>() {
        @Override
        protected FieldShapes computeValue(Class<?> type) {
          return new FieldShapes(type);
        }
      };

  private final String name;
  private final List<Field> fields = new ArrayList<>();
  private final List<String> fieldNames;
  private final boolean hasEquality;

  private FieldShapes(Class<?> type) {
    name = lastingName(type);
    // The platform keeps state in transient and native fields, which differ between versions.
    for (Class<?> owner = type;
        owner == type || (owner != Object.class && owner != Record.class);
        owner = owner.getSuperclass()) {
      if (Platform.owns(owner)) {
        throw new Refusal(
            "is a "
                + owner.getName()
                + ", which cannot be stored. Use a record, string or list with its content.");
      }
      addFieldsOf(owner);
    }
    fields.sort(Comparator.comparing(Field::getName));
    fieldNames = fields.stream().map(Field::getName).toList();
    hasEquality = hasEquality(type);
  }

  static boolean hasEquality(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .anyMatch(
            method ->
                method.getName().equals("equals")
                    && Arrays.equals(method.getParameterTypes(), new Class<?>[] {Object.class})
                    && method.getDeclaringClass() != Object.class);
  }

  /** Takes a field that has been made accessible. */
  static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(field + " was made accessible, but is not", e);
    }
  }

  static Shape of(Object object, boolean needsEquality) {
    return BY_CLASS.get(object.getClass()).shapeOf(object, needsEquality);
  }

  /** Returns the name of a class, unless a compiler or the JVM made it up. */
  static String lastingName(Class<?> type) {
    if (type.isHidden()
        || type.isSynthetic()
        || type.isAnonymousClass()
        || Proxy.isProxyClass(type)) {
      throw new Refusal(
          "is a lambda, proxy or anonymous class ("
              + type.getName()
              + "), which cannot be stored. Use a record or enum that describes it.");
    }
    return type.getName();
  }

  private Shape shapeOf(Object object, boolean needsEquality) {
    if (needsEquality && !hasEquality) {
      throw new Refusal(
          "is a "
              + name
              + ", which has only its identity, and no other process knows that. Make it a record, or give it equals.");
    }
    @Nullable Object[] values = new Object[fields.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = read(fields.get(i), object);
    }
    return new Shape(name, "", fieldNames, Arrays.asList(values), object.getClass());
  }

  private void addFieldsOf(Class<?> owner) {
    for (Field field : owner.getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers()) || Generated.isCache(field)) {
        continue;
      }
      if (!field.trySetAccessible()) {
        throw new Refusal(
            "is a "
                + name
                + ", whose fields are closed. Add \"opens "
                + owner.getPackageName()
                + ";\" to "
                + owner.getModule()
                + ".");
      }
      fields.add(field);
    }
  }
}
