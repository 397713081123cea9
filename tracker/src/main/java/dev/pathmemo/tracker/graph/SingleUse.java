package dev.pathmemo.tracker.graph;

import dev.pathmemo.tracker.reflect.ClassCache;
import java.io.InputStream;
import java.io.Reader;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.DirectoryStream;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Predicate;
import java.util.stream.BaseStream;

/** Objects that whoever reads them uses up. A result that holds one serves a single caller. */
public final class SingleUse {
  private static final List<Class<?>> TYPES =
      List.of(
          BaseStream.class,
          Iterator.class,
          Enumeration.class,
          Spliterator.class,
          Reader.class,
          InputStream.class,
          ReadableByteChannel.class,
          DirectoryStream.class);

  private static final ClassCache<Boolean> IS_ONE =
      new ClassCache<>(type -> TYPES.stream().anyMatch(c -> c.isAssignableFrom(type)));

  private SingleUse() {}

  public static boolean is(Class<?> type) {
    return IS_ONE.get(type);
  }

  /** Whether a bounded search finds one. The first elements of a collection speak for the rest. */
  public static boolean isSeenIn(List<Object> roots, int budget, Predicate<Object> leftOut) {
    return new BoundedSearch(budget, 4).finds(roots, part -> is(part.getClass()), leftOut);
  }
}
