package dev.pathmemo.tracker.library.guava;

import dev.pathmemo.tracker.library.api.Holder;
import dev.pathmemo.tracker.library.jdk.JdkHolder;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Holds parts in one of Guava's immutable collections, whose fields may be out of reach.
 *
 * @param factory the class whose {@code copyOf} gives a collection like this one, if there is any
 */
record GuavaHolder(@Nullable Class<?> factory) implements Holder {
  @Override
  public @Nullable Object[] parts(Object object) {
    return JdkHolder.partsOf(object);
  }

  @Override
  public @Nullable Object replace(Object object, UnaryOperator<@Nullable Object> swap) {
    Object source =
        object instanceof Map<?, ?> map
            ? JdkHolder.swapEntries(map, swap)
            : Arrays.asList(Holder.swapAll(parts(object), swap));
    Class<?> parameter = source instanceof Map<?, ?> ? Map.class : Collection.class;
    try {
      return factory == null ? null : factory.getMethod("copyOf", parameter).invoke(null, source);
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }
}
