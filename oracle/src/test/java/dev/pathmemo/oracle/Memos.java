package dev.pathmemo.oracle;

import dev.pathmemo.memo.AsyncOptions;
import dev.pathmemo.memo.CacheOptions;
import dev.pathmemo.memo.KeyedCache;
import dev.pathmemo.memo.Memo;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Wraps a function in each memoizer of {@link Memo}. */
final class Memos {
  private Memos() {}

  static Function<Object, Object> wrap(Function<Object, Object> function, Random random) {
    return switch (random.nextInt(9)) {
      case 0 -> Memo.last(function);
      case 1 -> Memo.keyed(function, Same::new);
      case 2 ->
          Memo.keyed(
              function, Same::new, KeyedCache.create(CacheOptions.defaults().withWeakValues(true)));
      case 3 -> Memo.weak(function);
      case 4 -> Memo.fork(Memo.weak(function));
      case 5 -> Memo.fork(Callees.tracked(function, random));
      case 6 -> {
        BiFunction<Object, Object, Object> boxed = Memo.boxed(function);
        yield input -> boxed.apply(function, input);
      }
      case 7 -> {
        BiFunction<Object, Object, Object> inboxed = Memo.inboxed(Memo.weak(function));
        yield input -> inboxed.apply(Inputs.isValue(input) ? function : input, input);
      }
      default -> {
        Function<Object, CompletableFuture<Object>> async =
            Memo.async(
                input -> CompletableFuture.completedFuture(function.apply(input)),
                Same::new,
                AsyncOptions.defaults());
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

  /** A key by identity, since the judge accepts no part of an older, equal state in a result. */
  private record Same(Object input) {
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
