package dev.pathmemo.reselect;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A memoizer that looks after stand-ins, clearing and counting by itself. */
abstract class BuiltInMemoizer implements Memoizer {
  abstract ArgumentCache newCache(Function<List<@Nullable Object>, @Nullable Object> function);

  @Override
  public Function<List<@Nullable Object>, @Nullable Object> wrap(
      Function<List<@Nullable Object>, @Nullable Object> function) {
    ArgumentCache cache = newCache(requireNonNull(function, "function"));
    return arguments -> cache.call(arguments.toArray());
  }

  /** Forgets the type of a check, which the user has matched to the memoized function. */
  @SuppressWarnings("unchecked")
  static BiPredicate<@Nullable Object, @Nullable Object> untyped(BiPredicate<?, ?> check) {
    return (BiPredicate<@Nullable Object, @Nullable Object>) requireNonNull(check, "check");
  }
}
