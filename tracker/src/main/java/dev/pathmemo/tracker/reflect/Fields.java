package dev.pathmemo.tracker.reflect;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The instance fields of a class. They are numbered superclass first, then by name, which woven
 * code relies on.
 *
 * @param areFixed whether every field is final or a cache
 * @param areFlat whether the fields are final and can hold nothing but plain values
 * @param belongToValueObject whether the class is immutable and defines its own equality
 */
public record Fields(
    List<Field> all,
    Getters getters,
    boolean areFixed,
    boolean areFlat,
    boolean belongToValueObject) {
  private static final ClassCache<Optional<Fields>> OF_CLASS = new ClassCache<>(Fields::find);
  private static final ClassCache<Integer> OFFSET =
      new ClassCache<>(type -> withInherited(type).size() - declaredBy(type).size());

  /** These keep only a count of changes and views of the collection itself. */
  private static final List<Class<?>> SKELETONS = List.of(AbstractList.class, AbstractMap.class);

  /** Returns the fields of a class, or null if any of them is out of reach. */
  public static @Nullable Fields of(Class<?> type) {
    return OF_CLASS.get(type).orElse(null);
  }

  /** The fields that a class itself declares, in the order they are numbered. */
  public static List<Field> declaredBy(Class<?> type) {
    Map<String, Field> byName = new TreeMap<>();
    for (Field field : type.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        byName.put(field.getName(), field);
      }
    }
    return new ArrayList<>(byName.values());
  }

  /** The fields that a class declares or inherits, whether or not they can be read. */
  public static List<Field> withInherited(Class<?> type) {
    List<Field> all = new ArrayList<>();
    for (Class<?> c = type; c != null; c = c.getSuperclass()) {
      all.addAll(0, declaredBy(c));
    }
    return all;
  }

  /** The number of the first field that a class itself declares. */
  public static int offsetOf(Class<?> declaring) {
    Class<?> parent = declaring.getSuperclass();
    return parent == Record.class || parent == Object.class ? 0 : OFFSET.get(declaring);
  }

  /** Whether a field is set once, or is a cache (which generators mark as transient). */
  public static boolean isFixed(int modifiers) {
    return Modifier.isFinal(modifiers) || Modifier.isTransient(modifiers);
  }

  private static Optional<Fields> find(Class<?> type) {
    if (Access.isJdk(type) || type.isArray()) {
      return Optional.empty();
    }
    try {
      List<Field> all = withInherited(type);

      all.removeIf(field -> SKELETONS.contains(field.getDeclaringClass()));
      List<MethodHandle> handles = new ArrayList<>();
      for (Field field : all) {
        MethodHandles.Lookup lookup = Access.lookupIn(field.getDeclaringClass());
        if (lookup == null) {
          return Optional.empty();
        }

        handles.add(lookup.unreflectGetter(field));
      }
      List<String> names = all.stream().map(Field::getName).toList();
      return Optional.of(describe(type, List.copyOf(all), new Getters(names, handles)));
    } catch (ReflectiveOperationException | LinkageError e) {
      return Optional.empty();
    }
  }

  private static Fields describe(Class<?> type, List<Field> all, Getters getters) {
    boolean areFixed = true;
    boolean areFlat = true;
    for (Field field : all) {
      areFixed &= isFixed(field.getModifiers());
      areFlat &= Modifier.isFinal(field.getModifiers()) && Values.holdsOnlyValues(field.getType());
    }
    boolean isValueObject =
        areFixed
            && Members.overrides(type, "equals", Object.class)
            && Members.overrides(type, "hashCode");
    return new Fields(all, getters, areFixed, areFlat, isValueObject);
  }
}
