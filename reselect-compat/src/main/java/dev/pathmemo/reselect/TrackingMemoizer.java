package dev.pathmemo.reselect;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.tracker.caching.Arguments;
import dev.pathmemo.tracker.caching.Boundary;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Memoizes with a tracked selector, which passes its reads on to the selectors around it. */
final class TrackingMemoizer extends BuiltInMemoizer {
  /** The most that {@link Arguments} holds. More are tracked as the elements of a list. */
  private static final int MOST_ARGUMENTS = 8;

  private final SelectorOptions options;

  TrackingMemoizer(SelectorOptions options) {
    this.options = requireNonNull(options, "options");
  }

  @Override
  ArgumentCache newCache(Function<List<@Nullable Object>, @Nullable Object> function) {
    return new Cache(function, options);
  }

  @Override
  public String toString() {
    return "trackingMemoize(" + options + ")";
  }

  private static final class Cache extends ArgumentCache {
    private final Selector<Object, @Nullable Object> selector;

    Cache(Function<List<@Nullable Object>, @Nullable Object> function, SelectorOptions options) {
      selector =
          Selectors.memoize(
              input -> {
                Object result = function.apply(ArgumentLists.listOf(unpack(input)));
                results.incrementAndGet();
                return result;
              },
              options);
    }

    @Override
    @Nullable Object call(@Nullable Object[] arguments) {
      return selector.apply(pack(arguments));
    }

    private static Object pack(@Nullable Object[] arguments) {
      if (arguments.length == 0) {
        // One instance, since an input that is never read counts by identity.
        return List.of();
      }
      return arguments.length <= MOST_ARGUMENTS
          ? new Arguments(arguments)
          : ArgumentLists.listOf(Boundary.releaseAll(arguments));
    }

    private static @Nullable Object[] unpack(Object input) {
      return input instanceof Arguments arguments
          ? arguments.values()
          : ((List<?>) input).toArray();
    }

    @Override
    void clear() {
      selector.clear();
    }
  }
}
