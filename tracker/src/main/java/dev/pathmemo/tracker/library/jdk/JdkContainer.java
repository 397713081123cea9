package dev.pathmemo.tracker.library.jdk;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.Scan;
import dev.pathmemo.tracker.proxy.Generated;
import dev.pathmemo.tracker.proxy.SubclassViews;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.ClassCache;
import dev.pathmemo.tracker.reflect.Members;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.AbstractSequentialList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Serves any library's collection that is read through {@code List}, {@code Set} or {@code Map}.
 */
public class JdkContainer extends Container {
  /** The JDK's code reads none of their fields but through {@code this}, or after getClass. */
  private static final Set<Class<?>> EXTENSIBLE =
      Set.of(
          ArrayList.class,
          HashMap.class,
          LinkedHashMap.class,
          TreeMap.class,
          HashSet.class,
          LinkedHashSet.class,
          TreeSet.class);

  private static final ClassCache<Optional<Generated<StandIn>>> LOOKALIKES =
      new ClassCache<>(JdkContainer::generate);

  private final Class<?> type;
  private final boolean transparent;
  private final @Nullable Class<?> viewClass;

  private JdkContainer(
      Class<?> type, Form form, Object family, boolean transparent, @Nullable Class<?> viewClass) {
    super(form, family);
    this.type = type;
    this.transparent = transparent;
    this.viewClass = viewClass;
  }

  /** For a library that has views of its own. */
  protected JdkContainer(JdkContainer plain) {
    this(plain.type, plain.form(), plain.family(), plain.transparent, plain.viewClass);
  }

  /**
   * Returns null unless the class has one of those interfaces. It gets no view if it has abilities
   * that code could test for and miss.
   *
   * @param transparent as {@link #isTransparent}
   */
  public static @Nullable JdkContainer of(Class<?> type, Object family, boolean transparent) {
    // The JDK tests for the enum classes when it copies one, and refuses an empty one of any other.
    boolean special =
        Stream.of(SortedSet.class, SortedMap.class, EnumSet.class, EnumMap.class)
            .anyMatch(c -> c.isAssignableFrom(type));
    // A library may test for an interface of its own, which no view can have.
    special |= !Members.canImitate(type);
    if (List.class.isAssignableFrom(type)) {
      return new JdkContainer(
          type,
          Form.LIST,
          family,
          transparent,
          // A view is read by index, which a linked list makes slow.
          special
                  || AbstractSequentialList.class.isAssignableFrom(type)
                  || (Access.isJdk(type) && !RandomAccess.class.isAssignableFrom(type))
              ? null
              : ListView.class);
    }
    if (Set.class.isAssignableFrom(type)) {
      return new JdkContainer(type, Form.SET, family, transparent, special ? null : SetView.class);
    }
    return Map.class.isAssignableFrom(type)
        ? new JdkContainer(type, Form.MAP, family, transparent, special ? null : MapView.class)
        : null;
  }

  @Override
  public @Nullable Class<?> viewClass() {
    return viewClass;
  }

  @Override
  public @Nullable Object view(CollectionReads reads, Class<?> declared) {
    return viewClass != null && declared.isAssignableFrom(viewClass) ? plainView(reads) : null;
  }

  @Override
  public @Nullable Class<?> lookalikeClass() {
    return lookalikes().map(Generated::type).orElse(null);
  }

  @Override
  public @Nullable Object lookalike(CollectionReads reads) {
    return lookalikes().map(each -> each.constructor().apply(plainView(reads))).orElse(null);
  }

  /** Each is made around a plain view. */
  protected Optional<Generated<StandIn>> lookalikes() {
    return LOOKALIKES.get(type);
  }

  private static Optional<Generated<StandIn>> generate(Class<?> type) {
    Set<Class<?>> interfaces = Members.publicInterfacesOf(type);
    boolean isSorted =
        (SortedSet.class.isAssignableFrom(type) || SortedMap.class.isAssignableFrom(type))
            && Members.canImitate(type)
            && interfaces.stream().allMatch(Access::isJdk);
    Class<?> parent = EXTENSIBLE.contains(type) ? type : isSorted ? Object.class : null;
    try {
      return Optional.ofNullable(
          parent == null ? null : SubclassViews.ofJdkTypes(parent, interfaces, innerViewOf(type)));
    } catch (ReflectiveOperationException | LinkageError | RuntimeException shrunk) {
      return Optional.empty();
    }
  }

  private static Class<?> innerViewOf(Class<?> type) {
    if (Map.class.isAssignableFrom(type)) {
      return SortedMap.class.isAssignableFrom(type) ? Navigation.OfMap.class : MapView.class;
    }
    return SortedSet.class.isAssignableFrom(type)
        ? Navigation.OfSet.class
        : Set.class.isAssignableFrom(type) ? SetView.class : ListView.class;
  }

  /** Makes a view that has the JDK's interface alone. */
  private StandIn plainView(CollectionReads reads) {
    return switch (form()) {
      case LIST -> new ListView(reads);
      case SET -> viewClass == null ? new Navigation.OfSet(reads) : new SetView(reads);
      case MAP -> viewClass == null ? new Navigation.OfMap(reads) : new MapView(reads);
    };
  }

  @Override
  public boolean isTransparent() {
    return transparent;
  }

  @Override
  public int size(Object collection) {
    // A class remembers one interface that it was cast to, and a list is mostly cast to List.
    return switch (form()) {
      case LIST -> ((List<?>) collection).size();
      case SET -> ((Set<?>) collection).size();
      case MAP -> ((Map<?, ?>) collection).size();
    };
  }

  @Override
  public boolean isEmpty(Object collection) {
    return form() == Form.MAP
        ? ((Map<?, ?>) collection).isEmpty()
        : ((Collection<?>) collection).isEmpty();
  }

  @Override
  public Iterator<?> elements(Object collection) {
    return form() == Form.MAP
        ? ((Map<?, ?>) collection).values().iterator()
        : ((Collection<?>) collection).iterator();
  }

  @Override
  public Iterator<?> keys(Object map) {
    return ((Map<?, ?>) map).keySet().iterator();
  }

  @Override
  public @Nullable Object[] toArray(Object list) {
    return ((List<?>) list).toArray();
  }

  @Override
  public @Nullable Object at(Object list, int index) {
    return ((List<?>) list).get(index);
  }

  @Override
  public boolean contains(Object collection, @Nullable Object key) {
    return form() == Form.MAP
        ? ((Map<?, ?>) collection).containsKey(key)
        : ((Collection<?>) collection).contains(key);
  }

  @Override
  public @Nullable Object lookUp(Object map, @Nullable Object key) {
    return key instanceof Navigation near ? near.search.apply(map) : ((Map<?, ?>) map).get(key);
  }

  @Override
  public @Nullable Object order(Object collection) {
    if (collection instanceof SortedMap<?, ?> map) {
      return map.comparator();
    }
    if (collection instanceof EnumSet<?> set) {
      Set<? extends Enum<?>> some = set.isEmpty() ? EnumSet.complementOf(set) : set;
      return some.isEmpty() ? null : some.iterator().next().getDeclaringClass();
    }
    return collection instanceof SortedSet<?> set ? set.comparator() : null;
  }

  @Override
  public boolean refusesNull(Object collection) {
    return form() == Form.LIST
        && Access.isJdk(collection.getClass())
        && !JdkLibrary.acceptsNull((List<?>) collection);
  }

  @Override
  public Scan scanEntries(Object first, Object second) {
    Iterator<? extends Map.Entry<?, ?>> left = ((Map<?, ?>) first).entrySet().iterator();
    Iterator<? extends Map.Entry<?, ?>> right = ((Map<?, ?>) second).entrySet().iterator();
    return new Scan() {
      @Override
      public int nextDifference(int end) {
        for (int i = position; i < end; i++) {
          Map.Entry<?, ?> a = left.next();
          Map.Entry<?, ?> b = right.next();
          if (a.getKey() != b.getKey() || a.getValue() != b.getValue()) {
            return found(i, a, b);
          }
        }
        position = Math.max(position, end);
        return end;
      }
    };
  }

  @Override
  public @Nullable Object keyOf(Object entry) {
    return ((Map.Entry<?, ?>) entry).getKey();
  }

  @Override
  public @Nullable Object valueOf(Object entry) {
    return ((Map.Entry<?, ?>) entry).getValue();
  }

  @Override
  public Scan scan(Object first, Object second) {
    return first instanceof RandomAccess && first instanceof List<?> list
        ? Scan.of(list, (List<?>) second)
        : super.scan(first, second);
  }
}
