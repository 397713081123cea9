package dev.pathmemo.reselect;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * reselect's {@code weakMapMemoize}: keeps a result for each argument list whose objects are all
 * still alive. Immutable: each {@code with} method returns a new value.
 *
 * <p>A result stays while anyone holds it. Once nobody does, it may go when memory is short, or at
 * the next collection if it refers to an argument, which it would otherwise keep alive for ever.
 */
public final class WeakMapMemoizer extends BuiltInMemoizer {
  static final WeakMapMemoizer DEFAULTS = new WeakMapMemoizer(1024, null);

  final int limit;
  final @Nullable BiPredicate<@Nullable Object, @Nullable Object> resultEqualityCheck;

  private WeakMapMemoizer(
      int limit, @Nullable BiPredicate<@Nullable Object, @Nullable Object> resultEqualityCheck) {
    this.limit = limit;
    this.resultEqualityCheck = resultEqualityCheck;
  }

  /**
   * Sets how many combinations of plain values, such as ids, are kept under one combination of
   * objects. The least recently used goes first. The default is 1,024.
   *
   * @throws IllegalArgumentException if the limit is less than 1
   */
  public WeakMapMemoizer withLimit(int limit) {
    if (limit < 1) {
      throw new IllegalArgumentException(
          "The limit is "
              + limit
              + ", but weakMapMemoize keeps at least one result. Pass 1 or more.");
    }
    return new WeakMapMemoizer(limit, resultEqualityCheck);
  }

  /**
   * After a miss, returns the result of the miss before if that equals the new one. The check is
   * skipped if the earlier result was null or has been collected.
   *
   * @param check takes the earlier result, then the new one
   * @param <R> the function's result type, or a supertype of it
   */
  public <R extends @Nullable Object> WeakMapMemoizer withResultEqualityCheck(
      BiPredicate<R, R> check) {
    return new WeakMapMemoizer(limit, untyped(check));
  }

  @Override
  ArgumentCache newCache(Function<List<@Nullable Object>, @Nullable Object> function) {
    return new WeakMapCache(this, function);
  }

  @Override
  public String toString() {
    return "weakMapMemoize(limit=" + limit + ")";
  }
}
