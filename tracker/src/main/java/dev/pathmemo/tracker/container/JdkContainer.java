package dev.pathmemo.tracker.container;

import dev.pathmemo.tracker.reflect.Libraries;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.RandomAccess;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** Reads the JDK's collections, and Guava's immutable ones through the same interfaces. */
final class JdkContainer extends Container {
  private static final String WRAPPER = "java.util.Collections$";
  private static final String FACTORY = "java.util.ImmutableCollections$";

  private final boolean transparent;

  private JdkContainer(Form form, Object family, boolean transparent) {
    super(form, family);
    this.transparent = transparent;
  }

  static @Nullable Container find(Class<?> type) {
    Form form = formOf(type);
    if (form == null) {
      return null;
    }
    String name = type.getName();
    if (name.startsWith("java.util.")) {
      if (name.contains("IdentityHashMap")
          || name.contains("WeakHashMap")
          || Properties.class.isAssignableFrom(type)) {
        return null;
      }
      // A wrapper or a key set looks keys up by rules that its backing collection keeps to itself.
      boolean backed =
          name.startsWith(WRAPPER)
              ? !name.contains("Empty") && !name.contains("Singleton")
              : name.contains("$") && !name.startsWith(FACTORY);
      return new JdkContainer(
          form, name.startsWith(FACTORY) ? FACTORY : type, form == Form.LIST || !backed);
    }
    if (Libraries.guavaBase(type, "ImmutableBiMap") != null && !name.contains("Singleton")) {
      return null;
    }
    for (String base :
        List.of(
            "ImmutableSortedSet",
            "ImmutableSortedMap",
            "ImmutableList",
            "ImmutableSet",
            "ImmutableMap")) {
      Class<?> family = Libraries.guavaBase(type, base);
      if (family != null) {
        return new JdkContainer(form, family, form == Form.LIST || !name.contains("$"));
      }
    }
    return null;
  }

  private static @Nullable Form formOf(Class<?> type) {
    if (List.class.isAssignableFrom(type)) {
      return Form.LIST;
    }
    if (Set.class.isAssignableFrom(type)) {
      return Form.SET;
    }
    return Map.class.isAssignableFrom(type) ? Form.MAP : null;
  }

  @Override
  public boolean isTransparent() {
    return transparent;
  }

  @Override
  public int size(Object collection) {
    return form() == Form.MAP
        ? ((Map<?, ?>) collection).size()
        : ((Collection<?>) collection).size();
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
    return ((Map<?, ?>) map).get(key);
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
  public Scan scan(Object first, Object second) {
    return first instanceof RandomAccess && first instanceof List<?> list
        ? Scan.of(list, (List<?>) second)
        : super.scan(first, second);
  }
}
