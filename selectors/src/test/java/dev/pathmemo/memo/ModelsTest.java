package dev.pathmemo.memo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/**
 * Each memoizer against a model of what it should hold. A run's result carries the run's number, so
 * a result shows whether the function ran. A step's number picks the action and the arguments.
 */
class ModelsTest {
  private record Result(Object key, int run) {}

  /** Holds every result it expects, so that the collector cannot take one. */
  private static final class Model {
    final Runs runs = new Runs();
    final Map<Object, Result> held = new HashMap<>();

    Result run(Object key) {
      return runs.of(new Result(key, runs.count()));
    }

    void expect(Object slot, Object key, Supplier<Result> call) {
      int before = runs.count();
      Result known = held.get(slot);
      Result actual = call.get();
      assertThat(runs.count()).isEqualTo(known == null ? before + 1 : before);
      if (known == null) {
        assertThat(actual).isEqualTo(new Result(key, before));
      } else {
        assertThat(actual).isSameAs(known);
      }
      held.put(slot, actual);
    }
  }

  @Property(tries = 100, seed = "1")
  void lastHoldsOneCall(@ForAll @Size(max = 60) List<@IntRange(max = 999) Integer> steps) {
    Model model = new Model();
    MemoBiFunction<Integer, Long, Result> f = Memo.lastWithArgs((a, b) -> model.run(List.of(a, b)));
    for (int step : steps) {
      List<Object> key = List.of(step % 2, 1000L + step / 2 % 2);
      if (step % 11 == 10) {
        f.clear();
        model.held.clear();
      }
      model.held.keySet().retainAll(Set.of(key));
      model.expect(key, key, () -> f.apply(step % 2, 1000L + step / 2 % 2));
    }
  }

  @Property(tries = 200, seed = "1")
  void keyedIsAMapWithExpiry(
      @ForAll @Size(max = 60) List<@IntRange(max = 999) Integer> steps,
      @ForAll boolean weakValues) {
    Model model = new Model();
    AtomicInteger now = new AtomicInteger();
    Map<Object, Integer> storedAt = new HashMap<>();
    KeyedCache<Integer, Result> cache =
        KeyedCache.create(
            CacheOptions.defaults()
                .withWeakValues(weakValues)
                .withMaxAge(Duration.ofSeconds(5))
                .withClock(() -> Instant.ofEpochSecond(now.get())));
    MemoFunction<Integer, Result> f = Memo.keyed(model::run, cache);
    for (int step : steps) {
      Integer key = step % 5 == 4 ? null : step % 5;
      switch (step % 13) {
        case 0 -> assertThat(cache.remove(key)).isEqualTo(model.held.remove(key) != null);
        case 1 -> {
          model.held.put(key, new Result(key, -1));
          cache.put(key, model.held.get(key));
          storedAt.put(key, now.get());
        }
        case 2 -> {
          f.clear();
          model.held.clear();
        }
        case 3, 4, 5 -> {
          now.addAndGet(2);
          model.held.keySet().removeIf(k -> now.get() - storedAt.get(k) > 5);
        }
        default -> {
          if (!model.held.containsKey(key)) {
            storedAt.put(key, now.get());
          }
          model.expect(key, key, () -> f.apply(key));
        }
      }
      assertThat(cache.snapshot()).isEqualTo(model.held);
      assertThat(cache.size()).isEqualTo(model.held.size());
      assertThat(cache.containsKey(key)).isEqualTo(model.held.containsKey(key));
    }
  }

  @Property(tries = 100, seed = "1")
  void internedGivesEqualKeysOneInstance(
      @ForAll @Size(max = 60) List<@IntRange(max = 999) Integer> steps) {
    Model model = new Model();
    MemoBiFunction<Integer, String, Result> f = Memo.internedWithArgs((a, b) -> model.run(a + b));
    for (int step : steps) {
      String key = step % 3 + "/" + step % 4;
      model.expect(key, key, () -> f.apply(step % 3, "/" + step % 4));
    }
  }

  @Property(tries = 200, seed = "1")
  void weakKeepsRecentValuesForEachObjectAndBox(
      @ForAll @Size(max = 60) List<@IntRange(max = 999) Integer> steps,
      @ForAll @IntRange(min = 1, max = 3) int limit) {
    Model model = new Model();
    List<Object> objects = List.of(new Object(), new Object(), "a value");
    Map<Object, Set<Object>> recent = new HashMap<>();
    MemoBiFunction<Object, Integer, Result> f =
        Memo.weakWithArgs(
            (x, n) -> model.run(List.of(x, n)), WeakOptions.defaults().withLimit(limit));
    BiFunction<Object, Supplier<Result>, Result> inBox = Memo.inboxed(Supplier::get);
    for (int step : steps) {
      Object x = objects.get(step % 3);
      int n = step / 3 % 4;
      boolean boxed = step % 5 == 0;
      if (step % 37 == 36) {
        f.clear();
        model.held.clear();
        recent.clear();
      }
      Object slot = List.of(boxed, x, n);
      Supplier<Result> call = () -> f.apply(x, n);
      model.expect(slot, List.of(x, n), boxed ? () -> inBox.apply(model, call) : call);
      Set<Object> order = recent.computeIfAbsent(List.of(boxed, x), group -> new LinkedHashSet<>());
      order.remove(slot);
      order.add(slot);
      if (order.size() > limit) {
        Object oldest = order.iterator().next();
        order.remove(oldest);
        model.held.remove(oldest);
      }
    }
  }

  @Property(tries = 200, seed = "1")
  void asyncCallersGetTheOutcomeOfTheRunTheyJoined(
      @ForAll @Size(max = 60) List<@IntRange(max = 999) Integer> steps) {
    List<CompletableFuture<Integer>> work = new ArrayList<>();
    Map<Integer, CompletableFuture<Integer>> runOfKey = new HashMap<>();
    Map<CompletableFuture<Integer>, CompletableFuture<Integer>> runOfCaller = new HashMap<>();
    MemoFunction<Integer, CompletableFuture<Integer>> f =
        Memo.async(
            key -> {
              work.add(new CompletableFuture<>());
              return work.get(work.size() - 1);
            });
    for (int step : steps) {
      int key = step % 3;
      int started = work.size();
      switch (started == 0 ? -1 : step % 11) {
        case 0, 1 -> work.get(step % started).complete(step);
        case 2, 3 -> work.get(step % started).completeExceptionally(new IOException());
        case 4 -> {
          f.clear();
          runOfKey.clear();
        }
        default -> {
          runOfKey.values().removeIf(CompletableFuture::isCompletedExceptionally);
          CompletableFuture<Integer> caller = f.apply(key);
          assertThat(work).hasSize(runOfKey.containsKey(key) ? started : started + 1);
          runOfKey.putIfAbsent(key, work.get(work.size() - 1));
          if (step % 7 != 0 || !caller.cancel(true)) {
            runOfCaller.put(caller, runOfKey.get(key));
          }
        }
      }
      runOfCaller.forEach((caller, run) -> assertThat(outcomeOf(caller)).isEqualTo(outcomeOf(run)));
    }
  }

  private static Object outcomeOf(CompletableFuture<Integer> future) {
    return future
        .<Object>handle((value, failure) -> failure == null ? value : failure)
        .getNow("pending");
  }
}
