package dev.pathmemo.reselect;

import dev.pathmemo.tracker.caching.Inputs;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * reselect's {@code lruMemoize}: keeps the most recently used calls, with their arguments. A call
 * is compared with each in turn, so keep the size small. Immutable: each {@code with} method
 * returns a new value.
 */
public final class LruMemoizer extends BuiltInMemoizer {
  static final LruMemoizer DEFAULTS = new LruMemoizer(1, Inputs::same, null);

  final int maxSize;
  final BiPredicate<@Nullable Object, @Nullable Object> equalityCheck;
  final @Nullable BiPredicate<@Nullable Object, @Nullable Object> resultEqualityCheck;

  private LruMemoizer(
      int maxSize,
      BiPredicate<@Nullable Object, @Nullable Object> equalityCheck,
      @Nullable BiPredicate<@Nullable Object, @Nullable Object> resultEqualityCheck) {
    this.maxSize = maxSize;
    this.equalityCheck = equalityCheck;
    this.resultEqualityCheck = resultEqualityCheck;
  }

  /**
   * Sets how many calls are kept. The default is 1.
   *
   * @throws IllegalArgumentException if the size is less than 1
   */
  public LruMemoizer withMaxSize(int maxSize) {
    if (maxSize < 1) {
      throw new IllegalArgumentException(
          "maxSize is " + maxSize + ", but lruMemoize keeps at least one result. Pass 1 or more.");
    }
    return new LruMemoizer(maxSize, equalityCheck, resultEqualityCheck);
  }

  /**
   * Sets how arguments are compared. The default is {@link Reselect#referenceEqualityCheck}.
   *
   * @param check takes a cached argument, then the new one at the same position
   * @param <T> a type that all the arguments have
   */
  public <T extends @Nullable Object> LruMemoizer withEqualityCheck(BiPredicate<T, T> check) {
    return new LruMemoizer(maxSize, untyped(check), resultEqualityCheck);
  }

  /**
   * After a miss, returns the most recently used of the cached results that equals the new one.
   *
   * @param check takes a cached result, then the new one
   * @param <R> the function's result type, or a supertype of it
   */
  public <R extends @Nullable Object> LruMemoizer withResultEqualityCheck(BiPredicate<R, R> check) {
    return new LruMemoizer(maxSize, equalityCheck, untyped(check));
  }

  @Override
  ArgumentCache newCache(Function<List<@Nullable Object>, @Nullable Object> function) {
    return new LruCache(this, function);
  }

  @Override
  public String toString() {
    return "lruMemoize(maxSize=" + maxSize + ")";
  }
}
