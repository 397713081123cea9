package dev.pathmemo.tracker.graph;

import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.ClassCache;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import java.io.InputStream;
import java.io.Reader;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.DirectoryStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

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

  /** The elements of a collection are mostly alike, so the first ones speak for the rest. */
  private static final int MOST_ELEMENTS = 4;

  private SingleUse() {}

  public static boolean is(Class<?> type) {
    return IS_ONE.get(type);
  }

  /**
   * Whether a search of the nearest parts finds one. It looks into the application's lambdas too,
   * which may capture the whole application.
   *
   * @param budget how many objects to look into, beside the roots
   */
  public static boolean isSeenIn(List<Object> roots, int budget, Predicate<Object> leftOut) {
    List<Object> found = new ArrayList<>(roots);
    for (int next = 0; next < found.size(); next++) {
      Object object = found.get(next);
      if (object instanceof StandIn || leftOut.test(object)) {
        continue;
      }
      if (is(object.getClass())) {
        return true;
      }
      try {
        if (next < roots.size() + budget) {
          addParts(object, found);
        }
      } catch (RuntimeException changedByAnotherThread) {
        // Then it was not made for this result.
      }
    }
    return false;
  }

  private static void addParts(Object object, List<Object> found) {
    Container container = Libraries.container(object.getClass());
    Iterator<?> parts =
        container != null && (container.isTransparent() || Access.isJdk(object.getClass()))
            ? container.elements(object)
            : partsOf(object);
    int most = container != null || object instanceof Object[] ? MOST_ELEMENTS : Integer.MAX_VALUE;
    for (int i = 0; i < most && parts.hasNext(); i++) {
      Object part = parts.next();
      if (!Values.isValue(part) && !Holders.holdOnlyValues(part.getClass())) {
        found.add(part);
      }
    }
  }

  private static Iterator<?> partsOf(Object object) {
    if (object instanceof AtomicReference<?> reference) {
      return Collections.singleton(reference.get()).iterator();
    }
    Class<?> type = object.getClass();
    // A library's lambda may own an iterator that no caller gets, as a lazy list's tail does.
    Fields captures = type.isHidden() && !Libraries.of(type).owns(type) ? Fields.of(type) : null;
    @Nullable Object[] parts =
        captures != null ? captures.getters().getAll(object) : Holders.of(type).parts(object);
    return parts == null ? Collections.emptyIterator() : Arrays.asList(parts).iterator();
  }
}
