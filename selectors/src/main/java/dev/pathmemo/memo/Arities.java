package dev.pathmemo.memo;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.selectors.Function3;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Converts between typed functions and those of an argument array. */
@SuppressWarnings({"unchecked", "NullAway"}) // An array holds what the typed caller put there.
final class Arities {
  private Arities() {}

  static <A extends @Nullable Object, R extends @Nullable Object>
      Function<@Nullable Object[], R> spread1(Function<A, ? extends R> function) {
    requireNonNull(function, "function");
    return arguments -> function.apply((A) arguments[0]);
  }

  static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      Function<@Nullable Object[], R> spread2(BiFunction<A, B, ? extends R> function) {
    requireNonNull(function, "function");
    return arguments -> function.apply((A) arguments[0], (B) arguments[1]);
  }

  static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      Function<@Nullable Object[], R> spread3(Function3<A, B, C, ? extends R> function) {
    requireNonNull(function, "function");
    return arguments -> function.apply((A) arguments[0], (B) arguments[1], (C) arguments[2]);
  }

  static <A extends @Nullable Object, R extends @Nullable Object>
      Function<@Nullable Object[], R> spreadList(Function<? super List<A>, ? extends R> function) {
    requireNonNull(function, "function");
    return arguments -> function.apply((List<A>) listOf(arguments));
  }

  static List<@Nullable Object> listOf(@Nullable Object[] arguments) {
    return Collections.unmodifiableList(Arrays.asList(arguments));
  }

  private abstract static class Typed<R extends @Nullable Object> implements MemoHandle {
    final Memoizer<R> memoizer;

    Typed(Memoizer<R> memoizer) {
      this.memoizer = memoizer;
    }

    @Override
    public MemoStats stats() {
      return memoizer.stats();
    }

    @Override
    public void clear() {
      memoizer.clear();
    }
  }

  static final class One<A extends @Nullable Object, R extends @Nullable Object> extends Typed<R>
      implements MemoFunction<A, R> {
    One(Memoizer<R> memoizer) {
      super(memoizer);
    }

    @Override
    public R apply(A a) {
      return memoizer.call(new Object[] {a});
    }
  }

  static final class Two<
          A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      extends Typed<R> implements MemoBiFunction<A, B, R> {
    Two(Memoizer<R> memoizer) {
      super(memoizer);
    }

    @Override
    public R apply(A a, B b) {
      return memoizer.call(new Object[] {a, b});
    }
  }

  static final class Three<
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      extends Typed<R> implements MemoFunction3<A, B, C, R> {
    Three(Memoizer<R> memoizer) {
      super(memoizer);
    }

    @Override
    public R apply(A a, B b, C c) {
      return memoizer.call(new Object[] {a, b, c});
    }
  }

  static final class Many<A extends @Nullable Object, R extends @Nullable Object> extends Typed<R>
      implements MemoFunction<List<A>, R> {
    Many(Memoizer<R> memoizer) {
      super(memoizer);
    }

    @Override
    public R apply(List<A> arguments) {
      return memoizer.call(requireNonNull(arguments, "arguments").toArray());
    }
  }
}
