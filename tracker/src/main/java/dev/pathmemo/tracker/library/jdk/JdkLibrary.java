package dev.pathmemo.tracker.library.jdk;

import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.Holder;
import dev.pathmemo.tracker.library.api.Library;
import dev.pathmemo.tracker.library.api.Wrapper;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;

/** Tells the JDK's collection classes apart. Most are private, so it goes by samples. */
public final class JdkLibrary implements Library {
  private static final Class<?> FACTORY = List.of().getClass().getNestHost();
  private static final Class<?> FACTORY_SUBLIST = List.of(1, 2).subList(0, 1).getClass();

  /** The nested sets and maps, beside a factory's, that do not delegate to another. */
  private static final Set<Class<?>> SELF_CONTAINED =
      Set.of(
          Collections.emptySet().getClass(),
          Collections.emptyMap().getClass(),
          Collections.singleton(1).getClass(),
          Collections.singletonMap(1, 1).getClass());

  /** Of the top-level classes, these hold nothing but their elements, by equals or a comparator. */
  private static final List<Class<?>> PLAIN =
      List.of(
          List.class,
          HashSet.class,
          HashMap.class,
          SortedSet.class,
          SortedMap.class,
          EnumSet.class,
          EnumMap.class,
          ConcurrentHashMap.class,
          CopyOnWriteArraySet.class);

  /** The classes whose spliterators show that a wrapper has one of those behind it. */
  private static final Set<Class<?>> BY_EQUALS =
      Set.of(HashMap.class, TreeMap.class, ConcurrentHashMap.class);

  @Override
  public boolean owns(Class<?> type) {
    return type.getName().startsWith("java.util.");
  }

  @Override
  public @Nullable Container container(Class<?> type) {
    if (isTopLevel(type) && PLAIN.stream().noneMatch(plain -> plain.isAssignableFrom(type))) {
      return null;
    }
    return JdkContainer.of(
        type,
        isWholeFromFactory(type) ? FACTORY : type,
        isTopLevel(type)
            || isFromFactory(type)
            || SELF_CONTAINED.contains(type)
            || List.class.isAssignableFrom(type));
  }

  @Override
  public @Nullable Wrapper wrapper(Class<?> type) {
    return type == Optional.class
        ? new Wrapper(
            List.of("get()"),
            (optional, slot) -> ((Optional<?>) optional).orElse(null),
            slots -> Optional.ofNullable(slots[0]))
        : null;
  }

  @Override
  public @Nullable Holder holder(Class<?> type) {
    if (type == CompletableFuture.class) {
      return new FutureHolder();
    }
    return Library.isCollection(type) ? new JdkHolder() : null;
  }

  /** A wrapper hands out the spliterator of what it wraps. A linked map's is plain, but ordered. */
  @Override
  public boolean hasUsualKeys(Object collection) {
    Spliterator<?> keys =
        (collection instanceof Map<?, ?> map ? map.keySet() : (Set<?>) collection).spliterator();
    Class<?> backing = keys.getClass().getNestHost();
    return BY_EQUALS.contains(backing)
        || (backing == Spliterators.class && keys.hasCharacteristics(Spliterator.ORDERED));
  }

  @Override
  public boolean isImmutable(Class<?> type) {
    return isFromFactory(type);
  }

  @Override
  public boolean mayRetainSource(Class<?> type) {
    return Library.super.mayRetainSource(type) && !isWholeFromFactory(type);
  }

  /** Whether {@code List.of}, {@code Stream.toList} or their kin return this class. */
  static boolean isFromFactory(Class<?> type) {
    return type.getNestHost() == FACTORY;
  }

  private static boolean isWholeFromFactory(Class<?> type) {
    return isFromFactory(type) && type != FACTORY_SUBLIST;
  }

  /** The JDK's top-level collection classes are mutable; its nested ones delegate. */
  static boolean isTopLevel(Class<?> type) {
    return type.getNestHost() == type;
  }

  /** Tells {@code Stream.toList()} from {@code List.of}, which share a class, also in a wrapper. */
  @SuppressWarnings("ReferenceEquality")
  static boolean acceptsNull(List<?> list) {
    boolean isWhole = isWholeFromFactory(list.getClass());
    try {
      // One that refuses is its own copy, which spares the commonest lists an exception.
      return isWhole ? List.copyOf(list) != list : list.subList(0, 0).indexOf(null) < 0;
    } catch (NullPointerException e) {
      // The copy fails on a null in the list, and the search on being asked for one.
      return isWhole;
    }
  }
}
