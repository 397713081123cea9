package dev.pathmemo.tracker.graph;

import dev.pathmemo.tracker.container.Container;
import dev.pathmemo.tracker.container.VavrCopies;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Traversable;
import io.vavr.control.Option;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Holds parts in a strict Vavr collection, an option or a tuple. */
final class VavrHolder implements Holder {
  private final @Nullable Container container;

  private VavrHolder(@Nullable Container container) {
    this.container = container;
  }

  static @Nullable Holder find(Class<?> type) {
    Container container = Container.of(type);
    return container != null
            || Option.class.isAssignableFrom(type)
            || Tuple.class.isAssignableFrom(type)
        ? new VavrHolder(container)
        : null;
  }

  @Override
  public @Nullable Object[] parts(Object object) {
    if (container == null) {
      return object instanceof Tuple tuple
          ? tuple.toSeq().toJavaArray()
          : new Object[] {((Option<?>) object).getOrNull()};
    }
    int size = container.size(object);
    boolean isMap = container.form() == Container.Form.MAP;
    @Nullable Object[] parts = new Object[(isMap ? 2 * size : size) + 1];
    int next = 0;
    for (Object element : (Traversable<?>) object) {
      if (isMap) {
        parts[next++] = ((Tuple2<?, ?>) element)._1;
        parts[next++] = ((Tuple2<?, ?>) element)._2;
      } else {
        parts[next++] = element;
      }
    }
    parts[next] = container.order(object);
    return parts;
  }

  @Override
  public @Nullable Object replace(Object object, UnaryOperator<@Nullable Object> swap) {
    if (object instanceof Option<?> option) {
      return option.map(swap);
    }
    if (object instanceof Tuple) {
      return VavrCopies.tuple(Holder.swapAll(parts(object), swap));
    }
    if (object instanceof Seq<?> seq) {
      return seq.map(swap);
    }
    if (object instanceof Map<?, ?> map && map.forAll(entry -> swap.apply(entry._1) == entry._1)) {
      return VavrCopies.withValues(map, swap);
    }
    return null;
  }
}
