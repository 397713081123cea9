package dev.pathmemo.memo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;

/** Counts how often a function ran. */
final class Runs {
  private final AtomicInteger count = new AtomicInteger();

  /** Counts one run, which yields the given result. */
  <R> R of(R result) {
    count.incrementAndGet();
    return result;
  }

  int count() {
    return count.get();
  }

  /** Makes each call, and returns the total runs after each. */
  List<Integer> after(Supplier<?>... calls) {
    return afterEach(Supplier::get, calls);
  }

  @SafeVarargs
  final <A> List<Integer> afterEach(Function<A, ?> function, A... arguments) {
    List<Integer> totals = new ArrayList<>();
    for (A argument : arguments) {
      Object unused = function.apply(argument);
      totals.add(count());
    }
    return totals;
  }

  /** Calls a function on two threads that are both inside its body at once. */
  static List<Object> race(
      Function<Function<Integer, Object>, Function<Integer, Object>> memoizer) {
    CyclicBarrier both = new CyclicBarrier(2);
    Function<Integer, Object> memoized =
        memoizer.apply(
            key -> {
              try {
                both.await(60, TimeUnit.SECONDS);
              } catch (Exception e) {
                throw new AssertionError(e);
              }
              return new Object();
            });
    var other =
        CompletableFuture.supplyAsync(() -> memoized.apply(1), task -> new Thread(task).start());
    return List.of(memoized.apply(1), other.join());
  }
}
