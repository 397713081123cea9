package dev.pathmemo.tracker.library.api;

import dev.pathmemo.tracker.reflect.Getters;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A small final class with a fixed number of slots, such as {@code Optional} or a tuple. */
public record Wrapper(
    List<String> slots, Getters.Reader reader, Function<@Nullable Object[], Object> copier)
    implements Holder {
  @Override
  public @Nullable Object[] parts(Object wrapper) {
    @Nullable Object[] parts = new Object[slots.size()];
    Arrays.setAll(parts, slot -> reader.get(wrapper, slot));
    return parts;
  }

  @Override
  public Object replace(Object wrapper, UnaryOperator<@Nullable Object> swap) {
    return copier.apply(Holder.swapAll(parts(wrapper), swap));
  }
}
