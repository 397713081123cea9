package dev.pathmemo.reselect;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A function of one argument, or of a list of them, memoized by a {@link Memoizer}. */
public final class MemoizedFunction<A extends @Nullable Object, R extends @Nullable Object>
    extends MemoizeFields implements Function<A, R> {
  private final ArgumentCache cache;
  private final Function<A, @Nullable Object[]> spread;

  MemoizedFunction(ArgumentCache cache, Function<A, @Nullable Object[]> spread) {
    this.cache = cache;
    this.spread = spread;
  }

  @Override
  public R apply(A argument) {
    return cache.resultFor(spread.apply(argument));
  }

  @Override
  ArgumentCache cache() {
    return cache;
  }
}
