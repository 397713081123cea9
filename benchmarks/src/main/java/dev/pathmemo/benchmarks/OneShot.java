package dev.pathmemo.benchmarks;

import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;

/** Measurements that need a fresh JVM and no warm-up. Prints one number. */
public final class OneShot {
  private static final int SELECTORS = 20;

  private OneShot() {}

  /** Takes {@code first-call} or {@code trace-size}, the model, and the number of tasks. */
  public static void main(String[] arguments) {
    Workload<?> workload = Workload.named(arguments[1]);
    int tasks = Integer.parseInt(arguments[2]);
    System.out.println(
        arguments[0].equals("first-call")
            ? firstCallNanos(workload, tasks)
            : traceBytes(workload, tasks));
  }

  private static <S> long firstCallNanos(Workload<S> workload, int tasks) {
    S state = workload.initial(tasks);
    Object expected = workload.openTitles(state);
    long start = System.nanoTime();
    Selector<S, Object> selector = Selectors.memoize(workload::openTitles);
    Object result = selector.apply(state);
    long nanos = System.nanoTime() - start;
    if (!result.equals(expected)
        || selector.apply(workload.annotate(state, 0, "unread")) != result) {
      throw new IllegalStateException(
          "The state is not tracked in this set-up, so the time means nothing.");
    }
    return nanos;
  }

  /** What a selector keeps besides the state and its result. */
  private static <S> long traceBytes(Workload<S> workload, int tasks) {
    S state = workload.initial(tasks);
    List<Object> kept = new ArrayList<>();
    long before = 0;
    // The first selector loads and weaves classes, and is not counted.
    for (int i = 0; i <= SELECTORS; i++) {
      Selector<S, Integer> selector = Selectors.memoize(s -> workload.openTitles(s).hashCode());
      kept.add(List.of(selector, selector.apply(state)));
      before = i == 0 ? usedHeap() : before;
    }
    try {
      return (usedHeap() - before) / SELECTORS;
    } finally {
      Reference.reachabilityFence(kept);
    }
  }

  private static long usedHeap() {
    System.gc();
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
