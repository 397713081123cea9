package dev.pathmemo.selectors;

import dev.pathmemo.tracker.recording.Arguments;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives a {@link TrackedFunction} the signature that each kind of selector has. */
final class Adapters {
  private Adapters() {}

  private abstract static class Base<R extends @Nullable Object> implements Memoized {
    final TrackedFunction<R> tracked;

    Base(TrackedFunction<R> tracked) {
      this.tracked = tracked;
    }

    @Override
    public String name() {
      return tracked.name();
    }

    @Override
    public SelectorStats stats() {
      return tracked.stats();
    }

    @Override
    public Explanation explain() {
      return tracked.explain();
    }

    @Override
    public void clear() {
      tracked.clear();
    }

    @Override
    public String toString() {
      return name();
    }
  }

  static final class OfState<S extends @Nullable Object, R extends @Nullable Object> extends Base<R>
      implements Selector<S, R> {
    OfState(TrackedFunction<R> tracked) {
      super(tracked);
    }

    @Override
    public R apply(S state) {
      return tracked.apply(state);
    }
  }

  static final class OfInputs<S extends @Nullable Object, R extends @Nullable Object>
      extends Base<R> implements Selector<S, R> {
    private final Function<? super S, ?> inputs;

    OfInputs(Function<? super S, ?> inputs, TrackedFunction<R> tracked) {
      super(tracked);
      this.inputs = inputs;
    }

    @Override
    public R apply(S state) {
      return tracked.apply(inputs.apply(state));
    }
  }

  static final class Of2<
          S extends @Nullable Object, A extends @Nullable Object, R extends @Nullable Object>
      extends Base<R> implements BiSelector<S, A, R> {
    Of2(TrackedFunction<R> tracked) {
      super(tracked);
    }

    @Override
    public R apply(S state, A a) {
      return tracked.apply(new Arguments(state, a));
    }
  }

  static final class Of3<
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          R extends @Nullable Object>
      extends Base<R> implements Selector3<S, A, B, R> {
    Of3(TrackedFunction<R> tracked) {
      super(tracked);
    }

    @Override
    public R apply(S state, A first, B second) {
      return tracked.apply(new Arguments(state, first, second));
    }
  }

  static final class Of4<
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      extends Base<R> implements Selector4<S, A, B, C, R> {
    Of4(TrackedFunction<R> tracked) {
      super(tracked);
    }

    @Override
    public R apply(S state, A first, B second, C third) {
      return tracked.apply(new Arguments(state, first, second, third));
    }
  }
}
