package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.library.api.FieldHolder;
import dev.pathmemo.tracker.library.api.Holder;
import dev.pathmemo.tracker.reflect.Fields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Looks into a {@code Lazy}, such as the tail of a {@code Stream}. Sorting a stream evaluates it
 * into a list, yet returns tails that wait on that list's iterator, which is closed to us. Those
 * are evaluated here, since that runs no code of the user's and must end. No other is.
 */
final class LazyHolder extends FieldHolder {
  private static final String STREAM = "io.vavr.collection.Stream";
  private static final String TAIL_OF_ITERATOR = STREAM + "Module$StreamFactory$$Lambda";
  private static final List<Class<?>> LIST_ITERATORS =
      List.of(new ArrayList<>().iterator().getClass(), List.of().iterator().getClass());

  private LazyHolder(Fields fields) {
    super(fields);
  }

  /** Returns the holder for {@code Lazy} or for a lambda of the stream's own, and else null. */
  static @Nullable Holder find(Class<?> type) {
    boolean isTail = type.isHidden() && type.getName().startsWith(STREAM);
    Fields fields = isTail || type.getName().equals("io.vavr.Lazy") ? Fields.of(type) : null;
    if (fields == null) {
      return null;
    }
    return isTail ? tail -> unlessIterating(fields.getters().getAll(tail)) : new LazyHolder(fields);
  }

  @Override
  public @Nullable Object[] parts(Object lazy) {
    @Nullable Object[] parts = super.parts(lazy);
    try {
      if (Arrays.stream(parts).anyMatch(LazyHolder::walksList)) {
        Object unused = ((Supplier<?>) lazy).get();
        return super.parts(lazy);
      }
    } catch (ConcurrentModificationException forTheCallerToMeet) {
      // It stays as it was, and cannot be searched.
    }
    return parts;
  }

  /** A tail can use only what it captured. An iterator among that may lead anywhere. */
  private static @Nullable Object @Nullable [] unlessIterating(@Nullable Object[] captures) {
    return Arrays.stream(captures).anyMatch(Iterator.class::isInstance) ? null : captures;
  }

  private static boolean walksList(@Nullable Object part) {
    Class<?> type = part == null ? Object.class : part.getClass();
    Fields captures = type.getName().startsWith(TAIL_OF_ITERATOR) ? Fields.of(type) : null;
    return part != null
        && captures != null
        && Arrays.stream(captures.getters().getAll(part))
            .allMatch(capture -> capture != null && LIST_ITERATORS.contains(capture.getClass()));
  }
}
