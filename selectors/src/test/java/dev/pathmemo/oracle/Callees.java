package dev.pathmemo.oracle;

import dev.pathmemo.selectors.BiSelector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import java.util.Random;
import java.util.function.Function;

/** Wraps a function in each kind of memoizer that a tracked function may call. */
final class Callees {
  private Callees() {}

  static Function<Object, Object> memoize(Function<Object, Object> function, Random random) {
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
}
