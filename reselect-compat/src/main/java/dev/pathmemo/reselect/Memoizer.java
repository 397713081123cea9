package dev.pathmemo.reselect;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A way to memoize: the value of the {@code memoize} and {@code argsMemoize} options, and a tool in
 * its own right. {@link Reselect} makes the built-in ones.
 *
 * <p>Any lambda will do as your own: {@code function -> function} caches nothing, and {@code
 * function -> Memo.keyed(function)} compares arguments by {@code equals}. It sees only original
 * objects, and cannot hide a read from a tracked selector around it.
 */
@FunctionalInterface
public interface Memoizer {
  /**
   * Puts a new, empty cache around a function of an argument list. This is the method to implement;
   * to use a memoizer, call {@code memoize}.
   *
   * <p>It is called once for each cache, and again on {@code clearCache()}. Each call of the result
   * gets a new unmodifiable list, so compare the elements and not the list's identity.
   */
  Function<List<@Nullable Object>, @Nullable Object> wrap(
      Function<List<@Nullable Object>, @Nullable Object> function);

  /** Memoizes a function of one argument. */
  default <A extends @Nullable Object, R extends @Nullable Object> MemoizedFunction<A, R> memoize(
      Function<? super A, ? extends R> function) {
    requireNonNull(function, "function");
    return new MemoizedFunction<>(
        ArgumentCache.of(this, a -> function.apply(ArgumentLists.at(a, 0))),
        argument -> new @Nullable Object[] {argument});
  }

  /** Memoizes a function of two arguments. */
  default <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      MemoizedBiFunction<A, B, R> memoize(BiFunction<? super A, ? super B, ? extends R> function) {
    requireNonNull(function, "function");
    return new MemoizedBiFunction<>(
        ArgumentCache.of(
            this, a -> function.apply(ArgumentLists.at(a, 0), ArgumentLists.at(a, 1))));
  }

  /** Memoizes a function of any number of arguments. The key is the list's elements, in order. */
  @SuppressWarnings("unchecked")
  default <T extends @Nullable Object, R extends @Nullable Object>
      MemoizedFunction<List<? extends T>, R> memoizeList(
          Function<? super List<T>, ? extends R> function) {
    requireNonNull(function, "function");
    return new MemoizedFunction<>(
        ArgumentCache.of(this, a -> function.apply((List<T>) a)), List::toArray);
  }
}
