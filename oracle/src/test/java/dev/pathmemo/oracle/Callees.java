package dev.pathmemo.oracle;

import dev.pathmemo.memo.AsyncOptions;
import dev.pathmemo.memo.CacheOptions;
import dev.pathmemo.memo.KeyedCache;
import dev.pathmemo.memo.Memo;
import dev.pathmemo.selectors.BiSelector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;

/** Wraps a function in each kind of memoizer that a tracked function may call. */
final class Callees {
  private Callees() {}

  static Function<Object, Object> memoize(Function<Object, Object> function, Random random) {
    return random.nextInt(3) == 0 ? untracked(function, random) : tracked(function, random);
  }

  private static Function<Object, Object> untracked(
      Function<Object, Object> function, Random random) {
    return switch (random.nextInt(9)) {
      case 0 -> Memo.last(function);
      case 1 -> Memo.keyed(function, Same::new);
      case 2 ->
          Memo.keyed(
              function, Same::new, KeyedCache.create(CacheOptions.defaults().withWeakValues(true)));
      case 3 -> Memo.weak(function);
      case 4 -> Memo.fork(Memo.weak(function));
      case 5 -> Memo.fork(tracked(function, random));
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

  private static Function<Object, Object> tracked(
      Function<Object, Object> function, Random random) {
    SelectorOptions options =
        SelectorOptions.defaults()
            .withSize(1 + random.nextInt(3))
            .withIdentityTier(random.nextBoolean());
    return switch (random.nextInt(4)) {
      case 0 ->
          Selectors.create(
              Function.identity(),
              input -> Interpreter.measure(input, 0),
              (input, unused) -> function.apply(input),
              options);
      case 1 -> {
        BiSelector<Object, Integer, Object> keyed =
            Selectors.memoizeWithArgs((input, unused) -> function.apply(input), options);
        yield input -> keyed.apply(input, 7);
      }
      default -> Selectors.memoize(function, options);
    };
  }

  static Function<Object, Object> plainPerElement(Function<Object, Object> function) {
    return perElement(
        function,
        elements ->
            Collections.unmodifiableList(
                StreamSupport.stream(elements.spliterator(), false)
                    .map(function)
                    .collect(Collectors.toList())),
        map -> {
          Map<Object, Object> rows = new LinkedHashMap<>();
          map.forEach((key, value) -> rows.put(key, function.apply(value)));
          return Collections.unmodifiableMap(rows);
        });
  }

  static Function<Object, Object> memoizePerElement(Function<Object, Object> function) {
    return perElement(
        function,
        Selectors.mapEach(elements -> elements, function),
        Selectors.mapEachValue(map -> map, function));
  }

  private static Function<Object, Object> perElement(
      Function<Object, Object> ofOther,
      Function<Iterable<?>, ?> ofElements,
      Function<Map<?, ?>, ?> ofMap) {
    return input -> {
      if (input instanceof Map<?, ?> map) {
        return ofMap.apply(map);
      }
      return input instanceof Iterable<?> elements
          ? ofElements.apply(elements)
          : ofOther.apply(input);
    };
  }
}
