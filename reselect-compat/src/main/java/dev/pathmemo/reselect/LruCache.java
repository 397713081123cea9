package dev.pathmemo.reselect;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.cache.Cached;
import dev.pathmemo.tracker.caching.Boundary;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The cache of {@link LruMemoizer}. The user's checks run on a snapshot, and nothing is locked. */
final class LruCache extends ArgumentCache {
  private static final Call[] NONE = {};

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
  private final AtomicReference<Call[]> newestFirst = new AtomicReference<>(NONE);

  LruCache(LruMemoizer options, Function<List<@Nullable Object>, @Nullable Object> function) {
    this.options = options;
    this.function = function;
  }

  @Override
  @Nullable Object call(@Nullable Object[] arguments) {
    Boundary.releaseAll(arguments);
    Call[] searched = requireNonNull(newestFirst.get());
    Call match = find(searched, arguments);
    if (match == null) {
      return run(arguments, searched);
    }
    if (match != searched[0]) {
      newestFirst.updateAndGet(calls -> withMovedToFront(match, calls));
    }
    return match.result;
  }

  private @Nullable Object run(@Nullable Object[] arguments, Call[] searched) {
    Object fresh = Boundary.compute(function, ArgumentLists.listOf(arguments));
    Call[] current = requireNonNull(newestFirst.get());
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
    Call call = new Call(arguments, result);
    newestFirst.updateAndGet(
        calls -> withFirst(call, calls, Math.min(calls.length, options.maxSize - 1)));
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

  /** Another thread may have evicted the call since it was found. */
  private static Call[] withMovedToFront(Call call, Call[] calls) {
    int place = Arrays.asList(calls).indexOf(call);
    return place <= 0 ? calls : withFirst(call, calls, place);
  }

  /** Puts a call in front, and drops the one at a place, which may be past the end. */
  private static Call[] withFirst(Call call, Call[] calls, int dropped) {
    Call[] changed = Arrays.copyOf(calls, Math.max(calls.length, dropped + 1));
    System.arraycopy(calls, 0, changed, 1, dropped);
    changed[0] = call;
    return changed;
  }

  @Override
  void clear() {
    newestFirst.set(NONE);
  }
}
