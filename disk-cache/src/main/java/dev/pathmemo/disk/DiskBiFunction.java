package dev.pathmemo.disk;

import dev.pathmemo.tracker.caching.CallBoundary;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A function of two arguments whose results are kept on disk. Safe to share between threads. */
public final class DiskBiFunction<
        A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
    extends DiskMemoized<R> implements BiFunction<A, B, R> {
  private final BiFunction<? super A, ? super B, ? extends R> function;

  DiskBiFunction(Calls<?, R> calls, BiFunction<? super A, ? super B, ? extends R> function) {
    super(calls);
    this.function = Objects.requireNonNull(function, "function");
  }

  /**
   * Returns a copy of the stored result, or else runs the function and stores what it returns.
   *
   * @throws IllegalArgumentException if an argument or the result cannot be stored faithfully
   */
  @Override
  public R apply(A first, B second) {
    return call(first, second).value();
  }

  /** Like {@link #apply}, but also says whether the call hit. */
  @CallBoundary
  public DiskResult<R> call(A first, B second) {
    A a = Tracked.argument(first);
    B b = Tracked.argument(second);
    return calls.answer(
        calls.entries.keyOf(a, b), () -> Tracked.compute(given -> function.apply(given, b), a));
  }

  /** The entry for two arguments, found without touching the disk. */
  @CallBoundary
  public DiskEntry entry(A first, B second) {
    return calls.entries.entry(Tracked.argument(first), Tracked.argument(second));
  }
}
