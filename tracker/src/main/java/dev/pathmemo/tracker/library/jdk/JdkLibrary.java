package dev.pathmemo.tracker.library.jdk;

import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.Holder;
import dev.pathmemo.tracker.library.api.KeyRule;
import dev.pathmemo.tracker.library.api.Library;
import dev.pathmemo.tracker.library.api.Wrapper;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;

/** Tells the JDK's collection classes apart. Most are private, so it goes by their names. */
public final class JdkLibrary implements Library {
  private static final String FACTORY = "java.util.ImmutableCollections$";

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
      Set.of(HashMap.class, LinkedHashMap.class, TreeMap.class, ConcurrentHashMap.class);

  @Override
  public boolean owns(Class<?> type) {
    return type.getName().startsWith("java.util.");
  }

  @Override
  public @Nullable Container container(Class<?> type) {
    String name = type.getName();
    if (!name.contains("$") && PLAIN.stream().noneMatch(plain -> plain.isAssignableFrom(type))) {
      return null;
    }
    boolean delegates =
        name.startsWith("java.util.Collections$")
            ? !name.contains("Empty") && !name.contains("Singleton")
            : name.contains("$") && !isFromFactory(type);
    return JdkContainer.of(
        type,
        isFromFactory(type) && !name.endsWith("SubList") ? FACTORY : type,
        !delegates || List.class.isAssignableFrom(type));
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

  /**
   * The JDK's wrappers hand out the spliterator of what they wrap, and its class gives that away.
   */
  @Override
  public KeyRule keysOf(Object collection) {
    Set<?> keys = collection instanceof Map<?, ?> map ? map.keySet() : (Set<?>) collection;
    Class<?> backing = keys.spliterator().getClass().getNestHost();
    if (backing == IdentityHashMap.class) {
      return KeyRule.BY_IDENTITY;
    }
    return BY_EQUALS.contains(backing) ? KeyRule.BY_EQUALS : KeyRule.UNKNOWN;
  }

  @Override
  public boolean isImmutable(Class<?> type) {
    return isFromFactory(type);
  }

  @Override
  public boolean mayRetainSource(Class<?> type) {
    return Library.super.mayRetainSource(type)
        && (!isFromFactory(type) || type.getName().endsWith("SubList"));
  }

  /** Whether {@code List.of}, {@code Stream.toList} or their kin return this class. */
  static boolean isFromFactory(Class<?> type) {
    return type.getName().startsWith(FACTORY);
  }

  /** Tells {@code Stream.toList()} from {@code List.of}, which share a class, also in a wrapper. */
  @SuppressWarnings("ReferenceEquality")
  static boolean acceptsNull(List<?> list) {
    boolean isWhole =
        isFromFactory(list.getClass()) && !list.getClass().getName().endsWith("SubList");
    try {
      // One that refuses is its own copy, which spares the commonest lists an exception.
      return isWhole ? List.copyOf(list) != list : list.subList(0, 0).indexOf(null) < 0;
    } catch (NullPointerException e) {
      // The copy fails on a null in the list, and the search on being asked for one.
      return isWhole;
    }
  }
}
