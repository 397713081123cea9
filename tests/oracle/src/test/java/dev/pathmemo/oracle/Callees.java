package dev.pathmemo.oracle;

import dev.pathmemo.oracle.Repertoire.Level;
import dev.pathmemo.selectors.BiSelector;
import dev.pathmemo.selectors.Memoized;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;

/** Wraps a function in each kind of memoizer that a tracked function may call. */
final class Callees implements Memoizers {
  @Override
  public Function<Object, Object> lasting(
      Function<Object, Object> function, Level level, Random random, List<Runnable> clears) {
    // Several of Memo's are escapes to a caller that is verified against them.
    return level == Level.ESCAPING
        ? Memos.wrap(
            function, () -> tracked(function, random, clears), Memos.Same::new, random, clears)
        : tracked(function, random, clears);
  }

  @Override
  public Function<Object, Object> fresh(
      Function<Object, Object> function,
      Function<Object, Object> lasting,
      Level level,
      Random random) {
    return Memos.wrap(function, () -> lasting, Memos.serialNumbers(), random, new ArrayList<>());
  }

  static <T extends Memoized> T cleared(T selector, List<Runnable> clears) {
    clears.add(selector::clear);
    return selector;
  }

  private static Function<Object, Object> tracked(
      Function<Object, Object> function, Random random, List<Runnable> clears) {
    SelectorOptions options =
        SelectorOptions.defaults()
            .withSize(1 + random.nextInt(3))
            .withIdentityTier(random.nextBoolean());
    return switch (random.nextInt(4)) {
      case 0 ->
          cleared(
              Selectors.create(
                  Function.identity(),
                  input -> Interpreter.measure(input, 0),
                  (input, unused) -> function.apply(input),
                  options),
              clears);
      case 1 -> {
        BiSelector<Object, Integer, Object> keyed =
            cleared(
                Selectors.memoizeWithArgs((input, unused) -> function.apply(input), options),
                clears);
        yield input -> keyed.apply(input, 7);
      }
      default -> cleared(Selectors.memoize(function, options), clears);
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

  static Function<Object, Object> memoizePerElement(
      Function<Object, Object> function, List<Runnable> clears) {
    Selector<Iterable<?>, List<Object>> ofElements = Selectors.mapEach(all -> all, function);
    Selector<Map<?, ?>, Map<Object, Object>> ofMap = Selectors.mapEachValue(map -> map, function);
    return perElement(function, cleared(ofElements, clears), cleared(ofMap, clears));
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
