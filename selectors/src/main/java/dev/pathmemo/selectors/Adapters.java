package dev.pathmemo.selectors;

import dev.pathmemo.selectors.compute.Computation;
import dev.pathmemo.tracker.caching.Arguments;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives a {@link TrackedFunction} the signature that each kind of selector has. Arguments are
 * spread by classes, since a lambda would cost a recursion one more frame at each level.
 */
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
    Of2(BiFunction<? super S, ? super A, ? extends R> function, SelectorOptions options) {
      super(
          runOf(
              new Function<Object, R>() {
                @Override
                public R apply(Object input) {
                  Arguments a = (Arguments) input;
                  return function.apply(a.get(0), a.get(1));
                }
              },
              options),
          forIds(options));
    }

    @Override
    public R apply(S state, A a) {
      return callInFull(new Arguments(state, a)).result();
    }
  }

  static final class Of3<
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          R extends @Nullable Object>
      extends TrackedFunction<R> implements Selector3<S, A, B, R> {
    Of3(Function3<? super S, ? super A, ? super B, ? extends R> function, SelectorOptions options) {
      super(
          runOf(
              new Function<Object, R>() {
                @Override
                public R apply(Object input) {
                  Arguments a = (Arguments) input;
                  return function.apply(a.get(0), a.get(1), a.get(2));
                }
              },
              options),
          forIds(options));
    }

    @Override
    public R apply(S state, A first, B second) {
      return callInFull(new Arguments(state, first, second)).result();
    }
  }

  static final class Of4<
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      extends TrackedFunction<R> implements Selector4<S, A, B, C, R> {
    Of4(
        Function4<? super S, ? super A, ? super B, ? super C, ? extends R> function,
        SelectorOptions options) {
      super(
          runOf(
              new Function<Object, R>() {
                @Override
                public R apply(Object input) {
                  Arguments a = (Arguments) input;
                  return function.apply(a.get(0), a.get(1), a.get(2), a.get(3));
                }
              },
              options),
          forIds(options));
    }

    @Override
    public R apply(S state, A first, B second, C third) {
      return callInFull(new Arguments(state, first, second, third)).result();
    }
  }
}
