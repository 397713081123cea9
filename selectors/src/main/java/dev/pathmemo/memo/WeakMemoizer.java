package dev.pathmemo.memo;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.cache.Cached;
import dev.pathmemo.cache.PerIsolation;
import dev.pathmemo.cache.WeakArgumentCache;
import dev.pathmemo.tracker.caching.Boundary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps a result for as long as its arguments live, apart for each isolation. */
final class WeakMemoizer<R extends @Nullable Object> extends Memoizer<R> {
  private static final Set<WeakMemoizer<?>> ALIVE = Collections.newSetFromMap(new WeakHashMap<>());

  private final Function<@Nullable Object[], R> function;
  private final WeakOptions options;

  /** {@link #clear} replaces each cache, so that a run in progress stores where nobody looks. */
  private final PerIsolation<AtomicReference<WeakArgumentCache<@Nullable Object>>> caches;

  WeakMemoizer(Function<@Nullable Object[], R> function, WeakOptions options) {
    this.function = function;
    this.options = requireNonNull(options, "options");
    this.caches =
        new PerIsolation<>(
            options.scope,
            () -> new AtomicReference<>(new WeakArgumentCache<>(options.limit, true)));
    synchronized (ALIVE) {
      ALIVE.add(this);
    }
  }

  static void clearAll() {
    List<WeakMemoizer<?>> all;
    synchronized (ALIVE) {
      all = new ArrayList<>(ALIVE);
    }
    all.forEach(WeakMemoizer::clear);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // Only results are stored, or read back.
  R answer(@Nullable Object[] arguments) {
    @Nullable Object[] key = keyOf(arguments);
    WeakArgumentCache<@Nullable Object> cache = caches.get().get();
    Cached<@Nullable Object> cached = cache.get(key);
    WeakOptions.Serializer serializer = options.serializer;
    if (serializer == null) {
      if (cached == null) {
        R result = run(function, arguments);
        return Cached.isReusable(result) ? (R) cache.putIfAbsent(key, result) : result;
      }
      countHit();
      return (R) cached.value();
    }
    Optional<?> read = cached == null ? Optional.empty() : serializer.read().apply(cached.value());
    if (requireNonNull(read, "The serializer read null. Return Optional.empty() to rerun.")
        .isPresent()) {
      countHit();
      return (R) read.get();
    }
    R result = run(function, arguments);
    cache.put(key, Boundary.release(serializer.write().apply(result)));
    return result;
  }

  @Override
  public void clear() {
    caches.all().forEach(cache -> cache.set(new WeakArgumentCache<>(options.limit, true)));
  }

  private @Nullable Object[] keyOf(@Nullable Object[] arguments) {
    if (options.partition == null && options.byEquals.isEmpty()) {
      return arguments;
    }
    List<@Nullable Object> key = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      key.add(
          options.byEquals.contains(i)
              ? new WeakArgumentCache.ByEquals(arguments[i])
              : arguments[i]);
    }
    if (options.partition != null) {
      Object partition = Boundary.release(options.partition.get());
      key.addAll(partition instanceof List<?> parts ? parts : Collections.singletonList(partition));
      // Both parts can vary in length, so the key says where they meet.
      key.add(arguments.length);
    }
    return key.toArray();
  }
}
