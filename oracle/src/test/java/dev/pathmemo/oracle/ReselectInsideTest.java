package dev.pathmemo.oracle;

import static dev.pathmemo.reselect.Reselect.createCachedSelector;
import static dev.pathmemo.reselect.Reselect.createSelectorCreator;
import static dev.pathmemo.reselect.Reselect.kasheMemoize;
import static dev.pathmemo.reselect.Reselect.lruMapCache;
import static dev.pathmemo.reselect.Reselect.lruMemoize;
import static dev.pathmemo.reselect.Reselect.trackingMemoize;
import static dev.pathmemo.reselect.Reselect.weakMapMemoize;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.reselect.CachedBiSelector;
import dev.pathmemo.reselect.CreateSelectorOptions;
import dev.pathmemo.reselect.DevModeCheckFrequency;
import dev.pathmemo.reselect.DevModeChecks;
import dev.pathmemo.reselect.Memoizer;
import dev.pathmemo.reselect.OutputSelector;
import dev.pathmemo.reselect.Reselect;
import dev.pathmemo.reselect.SelectorCreator;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.immutables.value.Value;

/** A tracked selector that calls reselect-compat's memoizers still equals its plain function. */
class ReselectInsideTest {
  @Value.Immutable
  interface Name {
    @Value.Parameter
    String text();
  }

  private static final int HISTORIES = 8;

  @Property(
      tries = 60,
      seed = "1",
      shrinking = ShrinkingMode.OFF,
      edgeCases = net.jqwik.api.EdgeCasesMode.NONE)
  void memoizersNeitherKeepAStandInNorHideARead(@ForAll long seed) {
    assertThat(
            new Random(seed)
                .longs(HISTORIES)
                .map(history -> NeverWrongTest.checkHistory(history, ReselectInsideTest::memoize))
                .sum())
        .as("path hits, without which nothing is shown")
        .isPositive();
  }

  /** An original that came through an LRU cache inside a tracked one meets a proxy of its class. */
  @Example
  void originalsFromNestedCachesAreNotComparedWithProxies() {
    CreateSelectorOptions options =
        CreateSelectorOptions.defaults()
            .withMemoize(lruMemoize())
            .withArgsMemoize(trackingMemoize());
    OutputSelector<List<Name>, Name> first =
        Reselect.createSelector(names -> names, names -> names.get(0), options);
    Selector<List<List<Name>>, String> compared =
        Selectors.memoize(
            lists ->
                first.apply(lists.get(0)).equals(lists.get(1).get(0))
                    + " "
                    + lists.get(1).get(0).text());
    assertThat(
            compared.apply(List.of(List.of(ImmutableName.of("a")), List.of(ImmutableName.of("a")))))
        .isEqualTo("true a");
    assertThat(compared.stats().misses()).isEqualTo(1);
  }

  private static Function<Object, Object> memoize(
      Function<Object, Object> function, Random random) {
    // The generated functions often return their input, which is not worth a warning here.
    DevModeChecks checks =
        DevModeChecks.defaults().withIdentityFunctionCheck(DevModeCheckFrequency.NEVER);
    SelectorCreator creator =
        createSelectorCreator(
            CreateSelectorOptions.defaults()
                .withMemoize(memoizer(random))
                .withArgsMemoize(memoizer(random))
                .withDevModeChecks(checks));
    return switch (random.nextInt(5)) {
      case 0 -> creator.createSelector(input -> input, function);
      case 1 -> {
        CachedBiSelector<Object, Integer, Object> cached =
            createCachedSelector(
                creator.createSelector(
                    (input, n) -> input, (input, n) -> n, (input, n) -> function.apply(input)),
                (input, n) -> input instanceof List<?> ? input : n,
                lruMapCache(2));
        yield input -> cached.apply(input, 7);
      }
      case 2 ->
          creator.createSelector(
              Collections.nCopies(9, Function.<Object>identity()),
              all -> function.apply(all.get(8)));
      default -> memoizer(random).memoize(function);
    };
  }

  private static Memoizer memoizer(Random random) {
    int size = 1 + random.nextInt(3);
    return switch (random.nextInt(5)) {
      case 0 -> lruMemoize().withMaxSize(size);
      case 1 -> trackingMemoize(SelectorOptions.defaults().withSize(size));
      case 2 -> ReselectInsideTest::unguardedLastCall;
      case 3 -> kasheMemoize();
      default -> weakMapMemoize();
    };
  }

  /** A user's memoizer, which knows nothing of tracking. */
  private static Function<List<Object>, Object> unguardedLastCall(
      Function<List<Object>, Object> function) {
    record Call(List<Object> arguments, Object result) {}
    AtomicReference<Call> last = new AtomicReference<>();
    return arguments -> {
      Call call = last.get();
      if (call == null || !areSame(call.arguments(), arguments)) {
        call = new Call(arguments, function.apply(arguments));
        last.set(call);
      }
      return call.result();
    };
  }

  private static boolean areSame(List<Object> first, List<Object> second) {
    return IntStream.range(0, first.size()).allMatch(i -> Inputs.same(first.get(i), second.get(i)));
  }
}
