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
 */
public final class Fields {
  private static final ClassCache<Optional<Fields>> OF_CLASS = new ClassCache<>(Fields::find);
  private static final ClassCache<Integer> OFFSET =
      new ClassCache<>(type -> withInherited(type).size() - declaredBy(type).size());

  /** These keep only a count of changes and views of the collection itself. */
  private static final List<Class<?>> SKELETONS = List.of(AbstractList.class, AbstractMap.class);

  private final List<Field> all;
  private final Getters getters;
  private final boolean fixed;
  private final boolean valueObject;
  private final boolean flat;

  private Fields(Class<?> type, List<Field> all, Getters getters) {
    this.all = all;
    this.getters = getters;
    boolean onlyFixed = true;
    boolean onlyValues = true;
    for (Field field : all) {
      onlyFixed &= isFixed(field.getModifiers());
      onlyValues &=
          Modifier.isFinal(field.getModifiers()) && Values.holdsOnlyValues(field.getType());
    }
    this.fixed = onlyFixed;
    this.flat = onlyValues;
    this.valueObject =
        fixed
            && Members.overrides(type, "equals", Object.class)
            && Members.overrides(type, "hashCode");
  }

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

  public List<Field> all() {
    return all;
  }

  public Getters getters() {
    return getters;
  }

  /** Whether every field is final or a cache. */
  public boolean areFixed() {
    return fixed;
  }

  /** Whether the class is immutable and defines its own equality. */
  public boolean belongToValueObject() {
    return valueObject;
  }

  /** Whether the fields are final and can hold nothing but plain values. */
  public boolean areFlat() {
    return flat;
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
      return Optional.of(new Fields(type, List.copyOf(all), new Getters(names, handles)));
    } catch (ReflectiveOperationException | LinkageError e) {
      return Optional.empty();
    }
  }
}
