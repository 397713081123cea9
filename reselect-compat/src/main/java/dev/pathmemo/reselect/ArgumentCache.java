package dev.pathmemo.reselect;

import dev.pathmemo.tracker.caching.Boundary;
import dev.pathmemo.tracker.caching.CallBoundary;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One function and its cache: what a {@link Memoizer} makes. */
abstract class ArgumentCache {
  /** How many results were computed and not replaced by an older, equal one. */
  final AtomicLong results = new AtomicLong();

  static ArgumentCache of(
      Memoizer memoizer, Function<List<@Nullable Object>, @Nullable Object> function) {
    return memoizer instanceof BuiltInMemoizer builtIn
        ? builtIn.newCache(function)
        : new CustomCache(memoizer, function);
  }

  /** Returns the function's result for the arguments. The cache may change and keep the array. */
  abstract @Nullable Object call(@Nullable Object[] arguments);

  abstract void clear();

  /** Calls the function, and gives the result the type that the caller knows it has. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
  @CallBoundary
  final <R extends @Nullable Object> R resultFor(@Nullable Object[] arguments) {
    return (R) Boundary.answer(call(arguments));
  }
}
