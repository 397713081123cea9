package dev.pathmemo.cache;

import dev.pathmemo.tracker.caching.Inputs;
import dev.pathmemo.tracker.caching.Outcome.Retention;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A thread-safe cache keyed on a list of arguments, their count and positions included.
 *
 * <p>Objects count by identity and are held weakly. Plain values count by {@code equals}; they
 * never die, so each combination of objects keeps only its most recently used combinations of
 * values. Results are {@link Held}.
 *
 * <p>It keeps no argument array. Callers pass arguments and results through {@code
 * Boundary.release} first.
 */
public final class WeakArgumentCache<V extends @Nullable Object> {
  /** Wraps an argument that is to count as a plain value: by {@code equals}, and held strongly. */
  public record ByEquals(@Nullable Object argument) {}

  /** Takes an object's place in a pattern, which must not refer to it. */
  private static final Object OBJECT = new Object();

  private static final class Entry<V extends @Nullable Object> extends Recency.Item {
    final List<@Nullable Object> pattern;
    final Held<V> held;

    Entry(List<@Nullable Object> pattern, Held<V> held) {
      this.pattern = pattern;
      this.held = held;
    }
  }

  /** The entries of a group that has several. */
  private record Several<V extends @Nullable Object>(
      Map<List<@Nullable Object>, Entry<V>> byPattern, Recency<Entry<V>> recency) {
    void put(Entry<V> entry) {
      Entry<V> same = byPattern.put(entry.pattern, entry);
      if (same != null) {
        recency.remove(same);
      }
      Entry<V> evicted = recency.add(entry);
      if (evicted != null) {
        byPattern.remove(evicted.pattern);
      }
    }
  }

  private final int limit;
  private final boolean optionalsByContent;
  private final WeakIdentityTable<Group> groups = new WeakIdentityTable<>();
  private volatile Group withoutObjects = new Group();

  /** Lets the newest weakly held result outlast a collection, at the price of one set of keys. */
  @SuppressWarnings("UnusedVariable")
  private volatile @Nullable SoftReference<V> newestWeak;

  /** Takes the number of results to keep under each combination of objects, at least 1. */
  public WeakArgumentCache(int limit, boolean optionalsByContent) {
    if (limit < 1) {
      throw new IllegalArgumentException("The limit is " + limit + ". Pass 1 or more.");
    }
    this.limit = limit;
    this.optionalsByContent = optionalsByContent;
  }

  /** Returns the result for these arguments, or null if there is none. */
  public @Nullable Cached<V> get(@Nullable Object[] arguments) {
    Group group = groupOf(objectsOf(arguments));
    return group == null ? null : group.get(arguments);
  }

  /** Stores a result in place of any other. */
  public void put(@Nullable Object[] arguments, V value) {
    store(arguments, value, true);
  }

  /**
   * Makes a result that is held already the only one under its objects, unless there is no object
   * whose death would drop it. This takes no lock.
   */
  public void putUnderObjects(@Nullable Object[] arguments, Held<V> held) {
    Object[] objects = objectsOf(arguments);
    if (objects.length > 0) {
      Group alone = new Group();
      alone.newest.set(new Entry<>(patternOf(arguments), held));
      groups.putAll(objects, alone);
    }
  }

  /** Stores a result unless there is one, and returns the one that the cache now has. */
  public V putIfAbsent(@Nullable Object[] arguments, V value) {
    return store(arguments, value, false);
  }

  public synchronized void clear() {
    groups.clear();
    withoutObjects = new Group();
    newestWeak = null;
  }

  private V store(@Nullable Object[] arguments, V value, boolean replace) {
    Object[] objects = objectsOf(arguments);
    // No search can rule out that an object refers to a key: wrappers and lambdas hide what they
    // hold.
    Retention retention =
        objects.length == 0 || Inputs.isValue(value) ? Retention.NONE : Retention.PARTS;
    if (value != null && retention == Retention.PARTS && Inputs.isSeenToHold(value, objects)) {
      retention = Retention.INPUT;
      newestWeak = new SoftReference<>(value);
    }
    Cached<V> earlier =
        groupFor(objects)
            .put(new Entry<>(patternOf(arguments), Held.of(value, retention)), replace);
    return earlier == null ? value : earlier.value();
  }

  private synchronized Group groupFor(Object[] objects) {
    Group group = groupOf(objects);
    if (group == null) {
      group = new Group();
      groups.putAll(objects, group);
    }
    return group;
  }

  private @Nullable Group groupOf(Object[] objects) {
    return objects.length == 0 ? withoutObjects : groups.getAll(objects);
  }

  private Object[] objectsOf(@Nullable Object[] arguments) {
    Object[] objects = new Object[arguments.length];
    int count = 0;
    for (Object argument : arguments) {
      Object content = argument;
      while (optionalsByContent && content instanceof Optional<?> optional) {
        content = optional.orElse(null);
      }
      if (content != null && !countsByEquals(content)) {
        objects[count++] = content;
      }
    }
    return count == objects.length ? objects : Arrays.copyOf(objects, count);
  }

  private List<@Nullable Object> patternOf(@Nullable Object[] arguments) {
    @Nullable Object[] pattern = new Object[arguments.length];
    Arrays.setAll(pattern, i -> masked(arguments[i]));
    return Arrays.asList(pattern);
  }

  private @Nullable Object masked(@Nullable Object argument) {
    if (optionalsByContent && argument instanceof Optional<?> optional) {
      return optional.map(this::masked);
    }
    return countsByEquals(argument) ? argument : OBJECT;
  }

  private static boolean countsByEquals(@Nullable Object argument) {
    return Inputs.isValue(argument) || argument instanceof ByEquals;
  }

  /** The results under one combination of objects. Most have one, and need no map. */
  private final class Group {
    private final AtomicReference<@Nullable Entry<V>> newest = new AtomicReference<>();

    /** Soft, since its plain arguments may be large, and there is a group for each live object. */
    private volatile @Nullable SoftReference<Several<V>> all;

    @Nullable Cached<V> get(@Nullable Object[] arguments) {
      Entry<V> entry = newest.get();
      if (entry == null || !matches(entry.pattern, arguments)) {
        entry = all == null ? null : find(patternOf(arguments));
      }
      return entry == null ? null : entry.held.get();
    }

    /** Returns the earlier result if that one stays. */
    synchronized @Nullable Cached<V> put(Entry<V> entry, boolean replace) {
      Entry<V> same = find(entry.pattern);
      Cached<V> earlier = replace || same == null ? null : same.held.get();
      if (earlier != null) {
        return earlier;
      }
      Entry<V> previous = newest.get();
      Several<V> several = several();
      if (several == null && previous != null && same == null && limit > 1) {
        several = new Several<>(new ConcurrentHashMap<>(), new Recency<>(limit));
        several.put(previous);
        all = new SoftReference<>(several);
      }
      if (several != null) {
        several.put(entry);
      }
      newest.set(entry);
      return null;
    }

    private @Nullable Several<V> several() {
      SoftReference<Several<V>> held = all;
      return held == null ? null : held.get();
    }

    private @Nullable Entry<V> find(List<@Nullable Object> pattern) {
      Entry<V> only = newest.get();
      Several<V> several = several();
      if (several == null) {
        return only != null && only.pattern.equals(pattern) ? only : null;
      }
      Entry<V> entry = several.byPattern.get(pattern);
      if (entry != null) {
        several.recency.touch(entry);
        // Unless another thread has stored a newer result meanwhile.
        boolean unused = newest.compareAndSet(only, entry);
      }
      return entry;
    }

    private boolean matches(List<@Nullable Object> pattern, @Nullable Object[] arguments) {
      if (pattern.size() != arguments.length) {
        return false;
      }
      for (int i = 0; i < arguments.length; i++) {
        if (!Objects.equals(pattern.get(i), masked(arguments[i]))) {
          return false;
        }
      }
      return true;
    }
  }
}
