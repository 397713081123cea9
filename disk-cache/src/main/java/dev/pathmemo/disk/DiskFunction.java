package dev.pathmemo.disk;

import dev.pathmemo.tracker.caching.CallBoundary;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A function whose results are kept on disk. Safe to share between threads. */
public final class DiskFunction<A extends @Nullable Object, R extends @Nullable Object>
    extends DiskMemoized<R> implements Function<A, R> {
  private final Function<? super A, ? extends R> function;

  DiskFunction(Calls<?, R> calls, Function<? super A, ? extends R> function) {
    super(calls);
    this.function = Objects.requireNonNull(function, "function");
  }

  /**
   * Returns a copy of the stored result, or else runs the function and stores what it returns.
   *
   * @throws IllegalArgumentException if the argument or the result cannot be stored faithfully
   */
  @Override
  public R apply(A argument) {
    return call(argument).value();
  }

  /** Like {@link #apply}, but also says whether the call hit. */
  @CallBoundary
  public DiskResult<R> call(A argument) {
    A released = Tracked.argument(argument);
    return calls.answer(calls.entries.keyOf(released), () -> Tracked.compute(function, released));
  }

  /** The entry for an argument, found without touching the disk. */
  @CallBoundary
  public DiskEntry entry(A argument) {
    return calls.entries.entry(Tracked.argument(argument));
  }
}
