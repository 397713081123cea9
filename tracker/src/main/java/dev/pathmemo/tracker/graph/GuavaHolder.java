package dev.pathmemo.tracker.graph;

import dev.pathmemo.tracker.container.Container;
import dev.pathmemo.tracker.reflect.Libraries;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Holds parts in one of Guava's immutable collections, whose fields may be out of reach. */
final class GuavaHolder implements Holder {
  /** The public {@code copyOf} that gives a collection like this one, if there is any. */
  private final @Nullable Method copyOf;

  private GuavaHolder(@Nullable Method copyOf) {
    this.copyOf = copyOf;
  }

  static @Nullable Holder find(Class<?> type) {
    if (Libraries.guavaBase(type, "ImmutableMapEntry") != null) {
      return JdkHolder::partsOf;
    }
    Container container = Container.of(type);
    if (container == null || !container.isTransparent()) {
      return null;
    }
    Class<?> base =
        Libraries.guavaBase(
            type,
            switch (container.form()) {
              case LIST -> "ImmutableList";
              case SET -> "ImmutableSet";
              case MAP -> "ImmutableMap";
            });
    // ImmutableMap.copyOf would lose a comparator.
    boolean plain = !type.getName().contains("Sorted") && !type.getName().contains("Enum");
    try {
      Class<?> source = container.form() == Container.Form.MAP ? Map.class : Collection.class;
      return new GuavaHolder(base != null && plain ? base.getMethod("copyOf", source) : null);
    } catch (NoSuchMethodException e) {
      return new GuavaHolder(null);
    }
  }

  @Override
  public @Nullable Object[] parts(Object object) {
    return JdkHolder.partsOf(object);
  }

  @Override
  public @Nullable Object replace(Object object, UnaryOperator<@Nullable Object> swap) {
    Object source;
    if (object instanceof Map<?, ?> map) {
      source = JdkHolder.swapEntries(map, swap);
    } else {
      source = Arrays.asList(Holder.swapAll(((Collection<?>) object).toArray(), swap));
    }
    try {
      return copyOf == null ? null : copyOf.invoke(null, source);
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }
}
