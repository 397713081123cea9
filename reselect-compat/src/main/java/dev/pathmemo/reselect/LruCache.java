package dev.pathmemo.reselect;

import dev.pathmemo.cache.BoundedMap;
import dev.pathmemo.cache.Cached;
import dev.pathmemo.tracker.caching.Boundary;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The cache of {@link LruMemoizer}. The user's checks run on a snapshot, outside the lock. */
final class LruCache extends ArgumentCache {
  private static final Call[] NONE = {};

  /** Compared by identity, so that the map calls no user code. */
  private static final class Call {
    final @Nullable Object[] arguments;
    final @Nullable Object result;

    Call(@Nullable Object[] arguments, @Nullable Object result) {
      this.arguments = arguments;
      this.result = result;
    }
  }

  private final LruMemoizer options;
  private final Function<List<@Nullable Object>, @Nullable Object> function;
  private final Map<Call, Call> calls;
  private volatile Call[] newestFirst = NONE;

  LruCache(LruMemoizer options, Function<List<@Nullable Object>, @Nullable Object> function) {
    this.options = options;
    this.function = function;
    this.calls = BoundedMap.leastRecentlyUsed(options.maxSize, (key, call) -> {});
  }

  @Override
  @Nullable Object call(@Nullable Object[] arguments) {
    Boundary.releaseAll(arguments);
    Call[] searched = newestFirst;
    Call match = find(searched, arguments);
    if (match == null) {
      return run(arguments, searched);
    }
    if (match != searched[0]) {
      touch(match);
    }
    return match.result;
  }

  private @Nullable Object run(@Nullable Object[] arguments, Call[] searched) {
    Object fresh = Boundary.release(function.apply(ArgumentLists.listOf(arguments)));
    Call[] current = newestFirst;
    // Another thread may have stored the same call meanwhile, and it must not take two places.
    Call rival = current == searched ? null : find(current, arguments);
    if (rival != null) {
      return rival.result;
    }
    if (!Cached.isReusable(fresh)) {
      results.incrementAndGet();
      return fresh;
    }
    Object result = olderEqualOr(fresh, current);
    add(new Call(arguments, result));
    return result;
  }

  private @Nullable Object olderEqualOr(@Nullable Object fresh, Call[] candidates) {
    BiPredicate<@Nullable Object, @Nullable Object> check = options.resultEqualityCheck;
    for (int i = 0; check != null && i < candidates.length; i++) {
      if (check.test(candidates[i].result, fresh)) {
        return candidates[i].result;
      }
    }
    results.incrementAndGet();
    return fresh;
  }

  private @Nullable Call find(Call[] candidates, @Nullable Object[] arguments) {
    for (Call call : candidates) {
      if (matches(call.arguments, arguments)) {
        return call;
      }
    }
    return null;
  }

  private boolean matches(@Nullable Object[] cached, @Nullable Object[] arguments) {
    if (cached.length != arguments.length) {
      return false;
    }
    for (int i = 0; i < cached.length; i++) {
      if (!options.equalityCheck.test(cached[i], arguments[i])) {
        return false;
      }
    }
    return true;
  }

  private synchronized void touch(Call call) {
    if (calls.get(call) != null) {
      publish();
    }
  }

  private synchronized void add(Call call) {
    calls.put(call, call);
    publish();
  }

  private void publish() {
    Call[] snapshot = new Call[calls.size()];
    int position = snapshot.length;
    for (Call call : calls.keySet()) {
      snapshot[--position] = call;
    }
    newestFirst = snapshot;
  }

  @Override
  synchronized void clear() {
    calls.clear();
    newestFirst = NONE;
  }
}
