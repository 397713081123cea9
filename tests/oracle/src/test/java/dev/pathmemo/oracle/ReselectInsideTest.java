package dev.pathmemo.oracle;

import static dev.pathmemo.reselect.Reselect.createCachedSelector;
import static dev.pathmemo.reselect.Reselect.createSelectorCreator;
import static dev.pathmemo.reselect.Reselect.kasheMemoize;
import static dev.pathmemo.reselect.Reselect.lruMapCache;
import static dev.pathmemo.reselect.Reselect.lruMemoize;
import static dev.pathmemo.reselect.Reselect.trackingMemoize;
import static dev.pathmemo.reselect.Reselect.weakMapMemoize;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.oracle.Repertoire.Level;
import dev.pathmemo.reselect.CachedBiSelector;
import dev.pathmemo.reselect.CreateSelectorOptions;
import dev.pathmemo.reselect.DevModeCheckFrequency;
import dev.pathmemo.reselect.DevModeChecks;
import dev.pathmemo.reselect.MemoizedFunction;
import dev.pathmemo.reselect.Memoizer;
import dev.pathmemo.reselect.OutputSelector;
import dev.pathmemo.reselect.Reselect;
import dev.pathmemo.reselect.SelectorCreator;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.testing.ThinnedTable;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.immutables.value.Value;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A tracked selector that calls reselect-compat's memoizers still equals its plain function. */
@Tag("values")
class ReselectInsideTest {
  private static final int CACHED = 4;
  private static final int TRACKING = 1;

  @Value.Immutable
  interface Name {
    @Value.Parameter
    String text();
  }

  @Test
  void memoizersNeitherKeepAStandInNorHideARead() {
    double withPathHits =
        Rig.check(new Reselects(), Math.min(Effort.SCALE / 4, 16), 40 * Effort.SCALE);
    if (!ThinnedTable.isInUse()) {
      assertThat(withPathHits)
          .as("the share of histories with path hits, without which nothing is shown")
          .isGreaterThan(0.3);
    }
  }

  /** An original that came through an LRU cache inside a tracked one meets a proxy of its class. */
  @Test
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

  /** The checks of development mode run inside the tracked function. */
  @Test
  void aTrackingArgsMemoizerSkipsInputsWhoseReadsAreUnchanged() {
    OutputSelector<Model.Pair, Integer> doubled =
        Reselect.createSelector(
            Model.Pair::number,
            number -> 2 * number,
            CreateSelectorOptions.defaults().withArgsMemoize(trackingMemoize()));
    assertThat(doubled.apply(new Model.Pair("a", "b", 2))).isEqualTo(4);
    assertThat(doubled.apply(new Model.Pair("c", "d", 2))).isEqualTo(4);
    if (!ThinnedTable.isInUse()) {
      assertThat(doubled.dependencyRecomputations()).isEqualTo(1);
    }
  }

  private static final class Reselects implements Memoizers {
    @Override
    public Function<Object, Object> lasting(
        Function<Object, Object> function, Level level, Random random, List<Runnable> clears) {
      Function<Object, Object> verified = Callees.cleared(Selectors.memoize(function), clears);
      return memoize(function, verified, true, level, random, clears);
    }

    @Override
    public Function<Object, Object> fresh(
        Function<Object, Object> function,
        Function<Object, Object> lasting,
        Level level,
        Random random) {
      return memoize(function, lasting, false, level, random, new ArrayList<>());
    }
  }

  /** A tracking memoizer that does not last wraps {@code verified}, whose code is quickly read. */
  private static Function<Object, Object> memoize(
      Function<Object, Object> plain,
      Function<Object, Object> verified,
      boolean lasts,
      Level level,
      Random random,
      List<Runnable> clears) {
    // A caller that uses equals finds the whole rig inside a cached selector, and stops tracking.
    int shape = random.nextInt(level == Level.FULL ? CACHED : CACHED + 1);
    int inner = random.nextInt(5);
    int outer = random.nextInt(5);
    // A cached selector makes new memoizers for each key.
    boolean isMadeOften = !lasts || shape == CACHED;
    Function<Object, Object> function =
        isMadeOften && (inner == TRACKING || outer == TRACKING) ? verified : plain;
    // The generated functions often return their input, which is not worth a warning here.
    DevModeChecks checks =
        DevModeChecks.defaults().withIdentityFunctionCheck(DevModeCheckFrequency.NEVER);
    SelectorCreator creator =
        createSelectorCreator(
            CreateSelectorOptions.defaults()
                .withMemoize(memoizer(inner, random))
                .withArgsMemoize(memoizer(outer, random))
                .withDevModeChecks(checks));
    return switch (shape) {
      case 0 -> cleared(creator.createSelector(input -> input, function), clears);
      case CACHED -> {
        CachedBiSelector<Object, Integer, Object> cached =
            createCachedSelector(
                creator.createSelector(
                    (input, n) -> input, (input, n) -> n, (input, n) -> function.apply(input)),
                (input, n) -> input instanceof List<?> ? input : n,
                lruMapCache(2));
        clears.add(cached::clearCache);
        yield input -> cached.apply(input, 7);
      }
      case 2 ->
          cleared(
              creator.createSelector(
                  Collections.nCopies(9, Function.<Object>identity()),
                  all -> function.apply(all.get(8))),
              clears);
      default -> {
        MemoizedFunction<Object, Object> memoized = memoizer(inner, random).memoize(function);
        clears.add(memoized::clearCache);
        yield memoized;
      }
    };
  }

  private static Function<Object, Object> cleared(
      OutputSelector<Object, Object> selector, List<Runnable> clears) {
    clears.add(selector::clearCache);
    clears.add(selector.memoizedResultFunc()::clearCache);
    return selector;
  }

  private static Memoizer memoizer(int kind, Random random) {
    int size = 1 + random.nextInt(3);
    return switch (kind) {
      case 0 -> lruMemoize().withMaxSize(size);
      case TRACKING -> trackingMemoize(SelectorOptions.defaults().withSize(size));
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
