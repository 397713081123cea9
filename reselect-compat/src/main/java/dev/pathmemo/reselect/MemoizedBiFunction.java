package dev.pathmemo.reselect;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A function of two arguments, memoized by a {@link Memoizer}. */
public final class MemoizedBiFunction<
        A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
    extends MemoizeFields implements BiFunction<A, B, R> {
  private final ArgumentCache cache;

  MemoizedBiFunction(ArgumentCache cache) {
    this.cache = cache;
  }

  @Override
  public R apply(A first, B second) {
    return cache.resultFor(new @Nullable Object[] {first, second});
  }

  @Override
  ArgumentCache cache() {
    return cache;
  }
}
