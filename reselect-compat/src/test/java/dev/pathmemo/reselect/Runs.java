package dev.pathmemo.reselect;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Counts the runs of a body. */
final class Runs {
  private final AtomicInteger count = new AtomicInteger();

  /** A weak cache may drop a result that nobody holds, which would make counts depend on the GC. */
  @SuppressWarnings("ModifiedButNotUsed")
  private final List<Object> held = new ArrayList<>();

  /** Counts one run that gives this result. */
  <T> T of(T result) {
    count.incrementAndGet();
    return result;
  }

  int count() {
    return count.get();
  }

  /** Calls a function with each argument, and lists the total of runs after each call. */
  @SafeVarargs
  final <A> List<Integer> after(Function<? super A, ?> function, A... arguments) {
    List<Integer> totals = new ArrayList<>();
    for (A argument : arguments) {
      held.add(function.apply(argument));
      totals.add(count());
    }
    return totals;
  }
}
