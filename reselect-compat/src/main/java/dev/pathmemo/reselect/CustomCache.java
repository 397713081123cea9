package dev.pathmemo.reselect;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.tracker.caching.Boundary;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The cache of a user's memoizer, kept apart from the stand-ins of tracked selectors. */
final class CustomCache extends ArgumentCache {
  private final Memoizer memoizer;
  private final Function<List<@Nullable Object>, @Nullable Object> counted;
  private volatile Function<List<@Nullable Object>, @Nullable Object> memoized;

  CustomCache(Memoizer memoizer, Function<List<@Nullable Object>, @Nullable Object> function) {
    this.memoizer = memoizer;
    this.counted =
        arguments -> {
          Object result = Boundary.compute(function, arguments);
          results.incrementAndGet();
          return result;
        };
    this.memoized = wrapAfresh();
  }

  @Override
  @Nullable Object call(@Nullable Object[] arguments) {
    return memoized.apply(ArgumentLists.listOf(Boundary.releaseAll(arguments)));
  }

  @Override
  void clear() {
    memoized = wrapAfresh();
  }

  private Function<List<@Nullable Object>, @Nullable Object> wrapAfresh() {
    return requireNonNull(
        memoizer.wrap(counted),
        "The memoizer returned null. To cache nothing, return the function that it was given.");
  }
}
