package dev.pathmemo.cache;

import java.util.Enumeration;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** What a lookup found. It tells a cached null from no entry at all. */
public record Cached<V extends @Nullable Object>(V value) {
  /** A stream or an iterator is used up by the first caller, so it must not be cached. */
  public static boolean isReusable(@Nullable Object result) {
    return !(result instanceof BaseStream<?, ?>
        || result instanceof Iterator<?>
        || result instanceof Enumeration<?>
        || result instanceof Spliterator<?>);
  }
}
