package dev.pathmemo.oracle;

import dev.pathmemo.memo.AsyncOptions;
import dev.pathmemo.memo.CacheOptions;
import dev.pathmemo.memo.KeyedCache;
import dev.pathmemo.memo.Memo;
import dev.pathmemo.memo.MemoFunction;
import dev.pathmemo.memo.MemoHandle;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** Wraps a function in each memoizer of {@link Memo}. */
final class Memos {
  private static final Object BOX = new Object();

  private Memos() {}

  static Function<Object, Object> wrap(
      Function<Object, Object> function,
      Supplier<Function<Object, Object>> tracked,
      Function<Object, Object> key,
      Random random,
      List<Runnable> clears) {
    return switch (random.nextInt(9)) {
      case 0 -> cleared(Memo.last(function), clears);
      case 1 -> cleared(Memo.keyed(function, key), clears);
      case 2 ->
          cleared(
              Memo.keyed(
                  function, key, KeyedCache.create(CacheOptions.defaults().withWeakValues(true))),
              clears);
      case 3 -> cleared(Memo.weak(function), clears);
      case 4 -> Memo.fork(cleared(Memo.weak(function), clears));
      case 5 -> Memo.fork(tracked.get());
      case 6 -> {
        BiFunction<Object, Object, Object> boxed = cleared(Memo.boxed(function), clears);
        yield input -> boxed.apply(BOX, input);
      }
      case 7 -> {
        BiFunction<Object, Object, Object> inboxed =
            Memo.inboxed(cleared(Memo.weak(function), clears));
        yield input -> inboxed.apply(Inputs.isValue(input) ? BOX : input, input);
      }
      default -> {
        MemoFunction<Object, CompletableFuture<Object>> async =
            Memo.async(
                input -> CompletableFuture.completedFuture(function.apply(input)),
                key,
                AsyncOptions.defaults());
        clears.add(async::clear);
        yield input -> {
          try {
            return async.apply(input).join();
          } catch (CompletionException e) {
            throw (RuntimeException) e.getCause();
          }
        };
      }
    };
  }

  private static <T extends MemoHandle> T cleared(T memoizer, List<Runnable> clears) {
    clears.add(memoizer::clear);
    return memoizer;
  }

  /**
   * Keys by identity that hold no state. A caller that has met a {@link Same} counts all by
   * identity from then on.
   */
  static Function<Object, Object> serialNumbers() {
    Map<Object, Object> numbers = Collections.synchronizedMap(new IdentityHashMap<>());
    return input ->
        Inputs.isValue(input)
            ? Collections.singletonList(input)
            : numbers.computeIfAbsent(input, unused -> numbers.size());
  }

  /** A key by identity, since the judge accepts no part of an older, equal state in a result. */
  record Same(Object input) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Same that && Inputs.same(input, that.input);
    }

    @Override
    public int hashCode() {
      return Inputs.isValue(input) ? Objects.hashCode(input) : System.identityHashCode(input);
    }
  }
}
