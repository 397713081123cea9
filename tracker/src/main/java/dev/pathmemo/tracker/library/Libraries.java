package dev.pathmemo.tracker.library;

import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.Library;
import dev.pathmemo.tracker.library.api.Wrapper;
import dev.pathmemo.tracker.library.guava.GuavaLibrary;
import dev.pathmemo.tracker.library.jdk.JdkLibrary;
import dev.pathmemo.tracker.library.other.OtherCollections;
import dev.pathmemo.tracker.library.protobuf.ProtobufLibrary;
import dev.pathmemo.tracker.library.vavr.VavrLibrary;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.ClassCache;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** Asks the library that a class belongs to, once for each class. */
public final class Libraries {
  /** It also serves the collections that their own library's folder does not know. */
  private static final Library OTHERS = new OtherCollections();

  /** A new library is one more folder, and one more entry here. */
  private static final List<Library> ALL =
      List.of(
          new JdkLibrary(), new GuavaLibrary(), new VavrLibrary(), new ProtobufLibrary(), OTHERS);

  private static final Library NONE = type -> false;

  private record Known(
      @Nullable Container container, @Nullable Wrapper wrapper, boolean mayRetainSource) {}

  private static final ClassCache<Library> OWNER =
      new ClassCache<>(
          type -> ALL.stream().filter(library -> library.owns(type)).findFirst().orElse(NONE));

  private static final ClassCache<Known> KNOWN =
      new ClassCache<>(
          type ->
              new Known(
                  findContainer(type), of(type).wrapper(type), of(type).mayRetainSource(type)));

  private Libraries() {}

  /** Returns the class's library, or one that owns and knows nothing. */
  public static Library of(Class<?> type) {
    return OWNER.get(type);
  }

  /** Whether a class is the JDK's or a known library's. */
  public static boolean knows(Class<?> type) {
    return Access.isJdk(type) || of(type) != NONE;
  }

  /** Whether the objects of a class always hold the same. */
  public static boolean isImmutable(Class<?> type) {
    return wrapper(type) != null || of(type).isImmutable(type);
  }

  public static @Nullable Container container(Class<?> type) {
    return KNOWN.get(type).container;
  }

  public static @Nullable Wrapper wrapper(Class<?> type) {
    return KNOWN.get(type).wrapper;
  }

  /** Whether it may be a set or map that tells equal keys apart. */
  public static boolean mayHaveOwnKeys(Object object) {
    Container container = container(object.getClass());
    return (object instanceof Set<?> || object instanceof Map<?, ?>)
        && (container == null || !container.isTransparent())
        && !of(object.getClass()).hasUsualKeys(object);
  }

  /** The comparator of a sorted set or map, also behind one of the JDK's wrappers; or null. */
  public static @Nullable Object orderOf(Object object) {
    Container container = container(object.getClass());
    if (container == null || container.form() == Container.Form.LIST) {
      return null;
    }
    if (container.isTransparent() || !Access.isJdk(object.getClass())) {
      return container.order(object) instanceof Comparator<?> order ? order : null;
    }
    Spliterator<?> keys =
        (object instanceof Map<?, ?> map ? map.keySet() : (Set<?>) object).spliterator();
    return keys.hasCharacteristics(Spliterator.SORTED) ? keys.getComparator() : null;
  }

  public static boolean mayRetainSource(Class<?> type) {
    return KNOWN.get(type).mayRetainSource;
  }

  private static @Nullable Container findContainer(Class<?> type) {
    Container container = of(type).container(type);
    return container != null || Access.isJdk(type) || StandIn.class.isAssignableFrom(type)
        ? container
        : OTHERS.container(type);
  }
}
