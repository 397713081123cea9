package dev.pathmemo.benchmarks;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.pathmemo.selectors.Selectors;
import io.vavr.Function1;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The ways to get a view on the JVM. */
public enum Contender {
  PLAIN,
  /** Keeps the last result, and compares the state's task list by identity. */
  HAND_WRITTEN,
  /** A cache with weak keys, which compares states by identity. */
  CAFFEINE,
  /** An unbounded map, which compares states by {@code equals}. */
  VAVR,
  PATHMEMO;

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
    };
  }

  /** The least that a memoizer can do. It is not thread-safe. */
  private static final class LastInput<S> implements Function<S, Object> {
    private final Function<S, Object> view;
    private final Function<S, Object> input;
    private @Nullable S lastState;
    private @Nullable Object lastInput;
    private Object lastResult = "";

    LastInput(Function<S, Object> view, Function<S, Object> input) {
      this.view = view;
      this.input = input;
    }

    @Override
    public Object apply(S state) {
      if (state != lastState) {
        lastState = state;
        Object current = input.apply(state);
        if (current != lastInput) {
          lastResult = view.apply(state);
          lastInput = current;
        }
      }
      return lastResult;
    }
  }
}
