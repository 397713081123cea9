package dev.pathmemo.benchmarks;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import io.vavr.Function1;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The ways to get a view on the JVM. */
public enum Contender {
  PLAIN("plain"),
  /** Keeps the last result, and compares the state's task list by identity. */
  HAND_WRITTEN("hand-written"),
  /** A cache with weak keys, which compares states by identity. */
  CAFFEINE("Caffeine"),
  /** An unbounded map, which compares states by {@code equals}. */
  VAVR("Vavr memoized"),
  PATHMEMO("pathmemo"),
  /** With the identity tier switched off, to show what that tier costs. */
  PATH_TIER_ONLY("pathmemo, path tier only");

  private final String label;

  Contender(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public boolean isTracking() {
    return this == PATHMEMO || this == PATH_TIER_ONLY;
  }

  <S> Function<S, Object> memoize(Function<S, Object> view, Function<S, Object> input) {
    return switch (this) {
      case PLAIN -> view;
      case HAND_WRITTEN -> new LastInput<>(view, input);
      case CAFFEINE -> {
        LoadingCache<S, Object> cache = Caffeine.newBuilder().weakKeys().build(view::apply);
        yield cache::get;
      }
      case VAVR -> Function1.of(view::apply).memoized();
      case PATHMEMO -> Selectors.memoize(view);
      case PATH_TIER_ONLY ->
          Selectors.memoize(view, SelectorOptions.defaults().withIdentityTier(false));
    };
  }

  /** The least that a thread-safe selector can do. */
  private static final class LastInput<S> implements Function<S, Object> {
    private record Last(@Nullable Object state, @Nullable Object input, Object result) {}

    private final Function<S, Object> view;
    private final Function<S, Object> input;
    private volatile Last last = new Last(null, null, "");

    LastInput(Function<S, Object> view, Function<S, Object> input) {
      this.view = view;
      this.input = input;
    }

    @Override
    public Object apply(S state) {
      Last known = last;
      if (state != known.state) {
        Object current = input.apply(state);
        known = new Last(state, current, current == known.input ? known.result : view.apply(state));
        last = known;
      }
      return known.result;
    }
  }
}
