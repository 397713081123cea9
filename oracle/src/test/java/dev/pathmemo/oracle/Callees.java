package dev.pathmemo.oracle;

import dev.pathmemo.selectors.BiSelector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;

/** Wraps a function in each kind of memoizer that a tracked function may call. */
final class Callees {
  private Callees() {}

  static Function<Object, Object> memoize(Function<Object, Object> function, Random random) {
    return random.nextInt(3) == 0 ? Memos.wrap(function, random) : tracked(function, random);
  }

  static Function<Object, Object> tracked(Function<Object, Object> function, Random random) {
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
