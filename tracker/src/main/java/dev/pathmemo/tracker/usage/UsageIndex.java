package dev.pathmemo.tracker.usage;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Many usages of one value, merged into a tree, to find those that a change may concern. A path
 * that they share is followed once, and then each costs its own look-ups alone.
 *
 * <p>One thread at a time may add, while any others search.
 *
 * @param <T> what a usage belongs to
 */
public final class UsageIndex<T> {
  /** Beyond this, a part counts as a whole. */
  private static final int DEEPEST = 8;

  private record Owner<T>(T owner, @Nullable Owner<T> next) {}

  private record Key<T>(@Nullable Object key, boolean asksValue, T owner, @Nullable Key<T> next) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Properties<T>(
      Layout layout, long mask, @Nullable UsageIndex<T>[] parts, @Nullable Properties<T> next) {}

  private record Property<T>(
      Layout layout, int number, UsageIndex<T> part, @Nullable Object value) {
    @Nullable Object in(Object owner) {
      return layout.get(owner, number);
    }
  }

  /** The properties of a value that some usages begin with. */
  public static final class Excerpt<T> {
    private final Class<?> type;
    private final List<Property<T>> properties = new ArrayList<>();

    private Excerpt(Class<?> type) {
      this.type = type;
    }

    /** How many of them differ in another value. */
    public int distanceTo(@Nullable Object other) {
      try {
        return other == null || other.getClass() != type
            ? properties.size()
            : (int)
                properties.stream()
                    .filter(each -> !Values.same(each.value, each.in(other)))
                    .count();
      } catch (RuntimeException failedRead) {
        return properties.size();
      }
    }
  }

  /** Those for which any other instance is a suspect. */
  private volatile @Nullable Owner<T> ofWhole;

  private volatile @Nullable Properties<T> properties;
  private volatile @Nullable Container container;
  private volatile @Nullable Key<T> keys;

  public void add(Usage usage, T owner) {
    add(usage, owner, 0);
  }

  /**
   * Adds at least the owners of all usages that can tell two values apart, some more than once.
   *
   * @return false if it cannot tell, as when a class has changed; any may then be concerned
   */
  public boolean findSuspects(@Nullable Object before, @Nullable Object after, List<T> found) {
    try {
      return search(before, after, found);
    } catch (RuntimeException failedRead) {
      return false;
    }
  }

  /** Returns null unless the usages so far begin with properties of a class. */
  public @Nullable Excerpt<T> excerptOf(@Nullable Object value) {
    if (value == null || container != null) {
      return null;
    }
    Excerpt<T> excerpt = new Excerpt<>(value.getClass());
    try {
      for (Properties<T> each = properties; each != null; each = each.next) {
        if (each.layout.type != value.getClass()) {
          return null;
        }
        for (long rest = each.mask; rest != 0; rest &= rest - 1) {
          int number = Long.numberOfTrailingZeros(rest);
          excerpt.properties.add(
              new Property<>(
                  each.layout, number, partOf(each, number), each.layout.get(value, number)));
        }
      }
    } catch (RuntimeException failedRead) {
      return null;
    }
    return excerpt;
  }

  /** As {@link #findSuspects}, among the usages that there were when an excerpt was made. */
  public boolean findSuspectsFrom(Excerpt<T> before, @Nullable Object after, List<T> found) {
    for (Owner<T> each = ofWhole; each != null; each = each.next) {
      found.add(each.owner);
    }
    try {
      return after != null
          && after.getClass() == before.type
          && before.properties.stream()
              .allMatch(each -> each.part.search(each.value, each.in(after), found));
    } catch (RuntimeException failedRead) {
      return false;
    }
  }

  private void add(Usage usage, T owner, int depth) {
    if (usage instanceof PropertyUsage read && depth < DEEPEST) {
      Properties<T> known = propertiesFor(read);
      int rank = 0;
      for (long rest = read.mask; rest != 0; rest &= rest - 1) {
        partOf(known, Long.numberOfTrailingZeros(rest)).add(read.part(rank++), owner, depth + 1);
      }
    } else if (usage instanceof CollectionUsage asked
        && asked.hasOnlyLookups()
        && (container == null || container == asked.container)) {
      container = asked.container;
      for (CollectionUsage.Lookup lookup : asked.lookups) {
        Key<T> others = keys;
        keys = new Key<>(lookup.key(), lookup.value() != null, owner, others);
      }
    } else {
      Owner<T> others = ofWhole;
      ofWhole = new Owner<>(owner, others);
    }
  }

  /** Replaces the entry of that layout by a wider one, if need be. */
  @SuppressWarnings("unchecked")
  private Properties<T> propertiesFor(PropertyUsage read) {
    Properties<T> known = null;
    Properties<T> others = null;
    for (Properties<T> each = properties; each != null; each = each.next) {
      if (each.layout == read.layout) {
        known = each;
      } else {
        others = new Properties<>(each.layout, each.mask, each.parts, others);
      }
    }
    long mask = known == null ? 0 : known.mask;
    if (known != null && (read.mask & ~mask) == 0) {
      return known;
    }
    @Nullable UsageIndex<T>[] parts =
        known != null ? known.parts : (UsageIndex<T>[]) new UsageIndex<?>[read.layout.count()];
    for (long rest = read.mask & ~mask; rest != 0; rest &= rest - 1) {
      parts[Long.numberOfTrailingZeros(rest)] = new UsageIndex<>();
    }
    Properties<T> wider = new Properties<>(read.layout, mask | read.mask, parts, others);
    properties = wider;
    return wider;
  }

  private boolean search(@Nullable Object before, @Nullable Object after, List<T> found) {
    if (Values.same(before, after)) {
      return true;
    }
    for (Owner<T> each = ofWhole; each != null; each = each.next) {
      found.add(each.owner);
    }
    if (properties == null && container == null) {
      return true;
    }
    if (before == null
        || after == null
        || before.getClass() != after.getClass()
        || before instanceof StandIn) {
      return false;
    }
    for (Properties<T> each = properties; each != null; each = each.next) {
      for (long rest = each.mask; rest != 0; rest &= rest - 1) {
        int property = Long.numberOfTrailingZeros(rest);
        Object a = each.layout.get(before, property);
        Object b = each.layout.get(after, property);
        if (a != b && !partOf(each, property).search(a, b, found)) {
          return false;
        }
      }
    }
    Container reader = container;
    for (Key<T> each = keys; reader != null && each != null; each = each.next) {
      if (each.asksValue
          ? reader.lookUp(before, each.key) != reader.lookUp(after, each.key)
          : reader.contains(before, each.key) != reader.contains(after, each.key)) {
        found.add(each.owner);
      }
    }
    return true;
  }

  private static <T> UsageIndex<T> partOf(Properties<T> properties, int property) {
    return requireNonNull(properties.parts[property]);
  }
}
