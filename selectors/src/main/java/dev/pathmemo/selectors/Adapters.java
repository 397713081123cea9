package dev.pathmemo.selectors;

import dev.pathmemo.selectors.compute.Computation;
import dev.pathmemo.tracker.caching.Arguments;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives a {@link TrackedFunction} the signature that each kind of selector has. */
final class Adapters {
  private Adapters() {}

  /** One state lives through many ids, so a weak table would keep a result for each. */
  private static SelectorOptions forIds(SelectorOptions options) {
    return options.withIdentityTier(false);
  }

  static final class OfState<S extends @Nullable Object, R extends @Nullable Object>
      extends TrackedFunction<R> implements Selector<S, R> {
    OfState(Function<?, ? extends R> function, SelectorOptions options) {
      super(runOf(function, options), options);
    }

    @Override
    public R apply(S state) {
      return call(state);
    }
  }

  static final class OfInputs<S extends @Nullable Object, R extends @Nullable Object>
      extends TrackedFunction<R> implements Selector<S, R> {
    private final Function<? super S, ?> inputs;

    OfInputs(Function<? super S, ?> inputs, Computation<R> computation, SelectorOptions options) {
      super(computation, options);
      this.inputs = inputs;
    }

    @Override
    public R apply(S state) {
      return call(inputs.apply(state));
    }
  }

  static final class Of2<
          S extends @Nullable Object, A extends @Nullable Object, R extends @Nullable Object>
      extends TrackedFunction<R> implements BiSelector<S, A, R> {
    Of2(Function<Arguments, R> function, SelectorOptions options) {
      super(runOf(function, options), forIds(options));
    }

    @Override
    public R apply(S state, A a) {
      return call(new Arguments(state, a));
    }
  }

  static final class Of3<
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          R extends @Nullable Object>
      extends TrackedFunction<R> implements Selector3<S, A, B, R> {
    Of3(Function<Arguments, R> function, SelectorOptions options) {
      super(runOf(function, options), forIds(options));
    }

    @Override
    public R apply(S state, A first, B second) {
      return call(new Arguments(state, first, second));
    }
  }

  static final class Of4<
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      extends TrackedFunction<R> implements Selector4<S, A, B, C, R> {
    Of4(Function<Arguments, R> function, SelectorOptions options) {
      super(runOf(function, options), forIds(options));
    }

    @Override
    public R apply(S state, A first, B second, C third) {
      return call(new Arguments(state, first, second, third));
    }
  }
}
