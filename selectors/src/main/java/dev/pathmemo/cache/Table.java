package dev.pathmemo.cache;

import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A thread-safe cache by {@code equals}, with no null keys or values. */
public interface Table {
  @Nullable Object get(Object key);

  /** Stores what the owner has given, in place of any other value. */
  void seed(Object key, Object value);

  /** Stores a computed value, if there is none and it is still wanted. Returns the one to use. */
  Object fill(Object key, Object value, BooleanSupplier isWanted);

  boolean remove(Object key);

  int size();

  void forEach(BiConsumer<Object, Object> action);
}
