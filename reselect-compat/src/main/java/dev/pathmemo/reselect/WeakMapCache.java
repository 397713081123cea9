package dev.pathmemo.reselect;

import dev.pathmemo.cache.Cached;
import dev.pathmemo.cache.WeakArgumentCache;
import dev.pathmemo.tracker.caching.Boundary;
import dev.pathmemo.tracker.caching.Inputs;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The cache of {@link WeakMapMemoizer}. */
final class WeakMapCache extends ArgumentCache {
  private final Function<List<@Nullable Object>, @Nullable Object> function;
  private final @Nullable BiPredicate<@Nullable Object, @Nullable Object> resultEqualityCheck;
  private final WeakArgumentCache<@Nullable Object> table;
  private volatile Supplier<@Nullable Object> previous = () -> null;

  WeakMapCache(
      WeakMapMemoizer options, Function<List<@Nullable Object>, @Nullable Object> function) {
    this.function = function;
    this.resultEqualityCheck = options.resultEqualityCheck;
    this.table = new WeakArgumentCache<>(options.limit, true);
  }

  @Override
  @Nullable Object call(@Nullable Object[] arguments) {
    Cached<@Nullable Object> hit = table.get(Boundary.releaseAll(arguments));
    return hit == null ? run(arguments) : hit.value();
  }

  @SuppressWarnings("NullAway") // It overlooks that the table takes null.
  private @Nullable Object run(@Nullable Object[] arguments) {
    Object fresh = Boundary.compute(function, ArgumentLists.listOf(arguments));
    if (!Cached.isReusable(fresh)) {
      results.incrementAndGet();
      return fresh;
    }
    return table.putIfAbsent(arguments, previousEqualOr(fresh));
  }

  private @Nullable Object previousEqualOr(@Nullable Object fresh) {
    if (resultEqualityCheck != null) {
      Object earlier = previous.get();
      if (earlier != null && resultEqualityCheck.test(earlier, fresh)) {
        return earlier;
      }
      // A plain value refers to no state, and a box would be collected at once.
      previous = Inputs.isValue(fresh) ? () -> fresh : new WeakReference<>(fresh)::get;
    }
    results.incrementAndGet();
    return fresh;
  }

  @Override
  void clear() {
    table.clear();
  }
}
