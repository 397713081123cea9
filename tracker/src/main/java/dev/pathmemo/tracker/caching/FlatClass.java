package dev.pathmemo.tracker.caching;

import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.reflect.ClassCache;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Getters;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.usage.Sameness;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A class of value objects that hold only plain values, as most rows do. They need no walk. */
public final class FlatClass {
  private static final ClassCache<Optional<FlatClass>> OF_CLASS = new ClassCache<>(FlatClass::find);

  /** Remembers the last class, since a look-up costs as much as a comparison. For one thread. */
  public static final class Cache {
    private @Nullable Class<?> type;
    private @Nullable FlatClass flat;

    public @Nullable FlatClass of(@Nullable Object object) {
      if (object != null && object.getClass() != type) {
        type = object.getClass();
        flat = FlatClass.of(object);
      }
      return object == null ? null : flat;
    }
  }

  /** Making a method handle takes as long as about so many comparisons without it. */
  private static final int OFTEN = 20_000;

  private final Getters getters;

  // Threads may race for these, and then one is made twice.
  private int comparisons;
  private volatile @Nullable MethodHandle whole;

  private FlatClass(Getters getters) {
    this.getters = getters;
  }

  /** Returns null if the object's class is not flat. */
  public static @Nullable FlatClass of(@Nullable Object object) {
    return object == null ? null : OF_CLASS.get(object.getClass()).orElse(null);
  }

  /** Whether an object of this class and any other have one class and the same fields. */
  public boolean agree(@Nullable Object first, @Nullable Object second) {
    if (first == null || second == null || first.getClass() != second.getClass()) {
      return false;
    }
    MethodHandle all = whole;
    if (all != null) {
      try {
        return (boolean) all.invokeExact(first, second);
      } catch (Throwable e) {
        throw Getters.<RuntimeException>rethrow(e);
      }
    }
    whole = ++comparisons > OFTEN ? wholeComparison() : null;
    for (int i = 0; i < getters.count(); i++) {
      if (!Values.same(getters.get(first, i), getters.get(second, i))) {
        return false;
      }
    }
    return true;
  }

  public int hash(Object object) {
    int hash = 1;
    for (int i = 0; i < getters.count(); i++) {
      hash = hash * 8191 + Objects.hashCode(getters.get(object, i));
    }
    return hash;
  }

  /** One handle for all fields, which the compiler turns into straight code. */
  private MethodHandle wholeComparison() {
    MethodType type = MethodType.methodType(boolean.class, Object.class, Object.class);
    MethodHandle no = MethodHandles.empty(type);
    MethodHandle all =
        MethodHandles.dropArguments(
            MethodHandles.constant(boolean.class, true), 0, type.parameterList());
    for (int i = getters.count() - 1; i >= 0; i--) {
      all = MethodHandles.guardWithTest(Sameness.of(getters.handle(i)), all, no);
    }
    return all;
  }

  private static Optional<FlatClass> find(Class<?> type) {
    Fields fields = type.isHidden() || Libraries.container(type) != null ? null : Fields.of(type);
    return Optional.ofNullable(fields)
        .filter(found -> found.areFlat() && found.belongToValueObject())
        .map(found -> new FlatClass(found.getters()));
  }
}
