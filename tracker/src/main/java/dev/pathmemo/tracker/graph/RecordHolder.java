package dev.pathmemo.tracker.graph;

import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Holder;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Getters;
import dev.pathmemo.tracker.reflect.Values;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Holds parts in the components of a record, which can only be rebuilt. */
final class RecordHolder implements Holder {
  private final Getters getters;
  private final @Nullable Constructor<?> constructor;

  /** For each parameter of the constructor, the number of its field. */
  private final int[] fieldOfParameter;

  RecordHolder(Class<?> type, Fields fields) {
    getters = fields.getters();
    RecordComponent[] components = type.getRecordComponents();

    Class<?>[] types = new Class<?>[components.length];
    fieldOfParameter = new int[components.length];
    for (int i = 0; i < components.length; i++) {
      types[i] = components[i].getType();
      fieldOfParameter[i] = getters.names().indexOf(components[i].getName());
    }
    constructor = canonical(type, types);
  }

  @Override
  public @Nullable Object[] parts(Object record) {
    return getters.getAll(record);
  }

  @Override
  public @Nullable Object replace(Object record, UnaryOperator<@Nullable Object> swap) {
    if (constructor == null) {
      return null;
    }
    @Nullable Object[] wanted = Holder.swapAll(parts(record), swap);
    @Nullable Object[] arguments = new Object[wanted.length];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = wanted[fieldOfParameter[i]];
    }
    Object copy;
    try {
      copy = constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      return null;
    }
    // A compact constructor has now run twice on these values, which only some can bear.
    for (int i = 0; i < wanted.length; i++) {
      if (!isFaithful(wanted[i], getters.get(copy, i))) {
        return null;
      }
    }
    return copy;
  }

  private static boolean isFaithful(@Nullable Object wanted, @Nullable Object got) {
    if (Values.same(wanted, got)) {
      return true;
    }
    // A defensive copy of a collection or an array is fine.
    if (wanted == null
        || got == null
        || wanted.getClass() != got.getClass()
        || (Libraries.container(got.getClass()) == null && !(got instanceof Object[]))) {
      return false;
    }
    @Nullable Object[] a = Holders.of(got.getClass()).parts(wanted);
    @Nullable Object[] b = Holders.of(got.getClass()).parts(got);
    return a != null
        && b != null
        && a.length == b.length
        && IntStream.range(0, a.length).allMatch(i -> Values.same(a[i], b[i]));
  }

  private static @Nullable Constructor<?> canonical(Class<?> type, Class<?>[] parameters) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor(parameters);
      return constructor.trySetAccessible() ? constructor : null;
    } catch (NoSuchMethodException e) {
      return null;
    }
  }
}
