package dev.pathmemo.memo;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.cache.Cached;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps the last call that returned. */
final class LastMemoizer<R extends @Nullable Object> extends Memoizer<R> {
  @SuppressWarnings("ArrayRecordComponent")
  private record Call<R extends @Nullable Object>(@Nullable Object[] arguments, R result) {}

  private final Function<@Nullable Object[], R> function;
  private final BiPredicate<@Nullable Object[], @Nullable Object[]> equality;

  /** Replaced by {@link #clear}, so that a run in progress stores where nobody looks. */
  private volatile AtomicReference<@Nullable Call<R>> last = new AtomicReference<>();

  LastMemoizer(
      Function<@Nullable Object[], R> function,
      BiPredicate<@Nullable Object[], @Nullable Object[]> equality) {
    this.function = function;
    this.equality = equality;
  }

  static boolean same(@Nullable Object[] fresh, @Nullable Object[] old) {
    for (int i = 0; i < Math.min(fresh.length, old.length); i++) {
      if (!Inputs.same(fresh[i], old[i])) {
        return false;
      }
    }
    return fresh.length == old.length;
  }

  static BiPredicate<@Nullable Object[], @Nullable Object[]> asLists(
      BiPredicate<? super List<?>, ? super List<?>> equality) {
    requireNonNull(equality, "equality");
    return (fresh, old) -> equality.test(Arities.listOf(fresh), Arities.listOf(old));
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The array holds what the typed caller put there.
  static <A extends @Nullable Object>
      BiPredicate<@Nullable Object[], @Nullable Object[]> byOnlyArgument(
          BiPredicate<? super A, ? super A> equality) {
    requireNonNull(equality, "equality");
    return (fresh, old) -> equality.test((A) fresh[0], (A) old[0]);
  }

  @Override
  R answer(@Nullable Object[] arguments) {
    AtomicReference<@Nullable Call<R>> slot = last;
    Call<R> call = slot.get();
    if (call != null && equality.test(arguments, call.arguments)) {
      countHit();
      return call.result;
    }
    R result = run(function, arguments);
    if (Cached.isReusable(result)) {
      slot.set(new Call<>(arguments, result));
    }
    return result;
  }

  @Override
  public void clear() {
    last = new AtomicReference<>();
  }
}
