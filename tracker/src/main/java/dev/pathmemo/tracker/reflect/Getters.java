package dev.pathmemo.tracker.reflect;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The named properties of one class, numbered, each read through a method handle. */
public final class Getters {
  private static final MethodType SIGNATURE = MethodType.methodType(Object.class, Object.class);

  private final List<String> names;
  private final Class<?>[] types;
  private final MethodHandle[] handles;
  private final List<MethodHandle> typed;

  /** Reads one property of an object. */
  public interface Reader {
    @Nullable Object get(Object owner, int property);
  }

  public Getters(List<String> names, List<MethodHandle> handles) {
    this.names = List.copyOf(names);
    this.typed = List.copyOf(handles);
    this.types = new Class<?>[handles.size()];
    this.handles = new MethodHandle[handles.size()];
    for (int i = 0; i < types.length; i++) {
      this.types[i] = handles.get(i).type().returnType();
      this.handles[i] = handles.get(i).asType(SIGNATURE);
    }
  }

  /** The getters of some fields that a lookup may read. */
  public static Getters of(List<Field> fields, MethodHandles.Lookup lookup)
      throws IllegalAccessException {
    List<MethodHandle> handles = new ArrayList<>();
    for (Field field : fields) {
      handles.add(lookup.unreflectGetter(field));
    }
    return new Getters(fields.stream().map(Field::getName).toList(), handles);
  }

  /** Returns these getters with one replaced. */
  public Getters with(int property, MethodHandle getter) {
    List<MethodHandle> all = new ArrayList<>();
    for (int i = 0; i < handles.length; i++) {
      all.add(i == property ? getter : handles[i].asType(SIGNATURE.changeReturnType(types[i])));
    }
    return new Getters(names, all);
  }

  /** A getter that returns the property's own type. */
  public MethodHandle handle(int property) {
    return typed.get(property);
  }

  public int count() {
    return handles.length;
  }

  public List<String> names() {
    return names;
  }

  public Class<?> type(int property) {
    return types[property];
  }

  /** Reads a property. Whatever its getter throws is thrown unchanged. */
  public @Nullable Object get(Object owner, int property) {
    try {
      return (Object) handles[property].invokeExact(owner);
    } catch (Throwable e) {
      throw Getters.<RuntimeException>rethrow(e);
    }
  }

  public @Nullable Object[] getAll(Object owner) {
    @Nullable Object[] values = new Object[handles.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = get(owner, i);
    }
    return values;
  }

  /** Throws anything as it is, checked or not. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public static <T extends Throwable> T rethrow(Throwable e) throws T {
    throw (T) e;
  }
}
