package dev.pathmemo.memo;

import dev.pathmemo.tracker.caching.Boundary;
import dev.pathmemo.tracker.caching.CallBoundary;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A memoizer of any arity. Arguments and fresh results cross the {@link Boundary} here, so no
 * subclass can keep a stand-in, or hide a read from a tracked selector that calls it.
 */
abstract class Memoizer<R extends @Nullable Object> implements MemoHandle {
  private final LongAdder hits = new LongAdder();
  private final LongAdder misses = new LongAdder();

  /** Answers a call. It may keep the array, which holds originals only. */
  abstract R answer(@Nullable Object[] arguments);

  /** Takes over the array. */
  @CallBoundary
  final R call(@Nullable Object[] arguments) {
    return Boundary.answer(answer(Boundary.releaseAll(arguments)));
  }

  final void countHit() {
    hits.increment();
  }

  final void countMiss() {
    misses.increment();
  }

  final R run(Function<@Nullable Object[], R> function, @Nullable Object[] arguments) {
    countMiss();
    return Boundary.compute(function, arguments);
  }

  @Override
  public final MemoStats stats() {
    return new MemoStats(hits.sum(), misses.sum());
  }
}
