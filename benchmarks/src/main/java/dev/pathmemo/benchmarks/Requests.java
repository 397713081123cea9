package dev.pathmemo.benchmarks;

import dev.pathmemo.benchmarks.RecordWorkload.Board;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;

/**
 * A busy server: threads with a selector each share out a fixed number of requests on one history
 * of states. It is no JMH benchmark, as JMH runs few threads and counts no total work.
 */
public final class Requests {
  /** Each request follows the history from its start. One of the updates changes a title. */
  private static final int UPDATES = 10;

  private static final int MOST_THREADS = 10_000;
  private static final int REQUESTS = 50_000;
  private static final int ROUNDS = 5;

  private final RecordWorkload workload = new RecordWorkload();
  private final List<Board> history = new ArrayList<>(List.of(workload.initial(1000)));
  private final List<Selector<Board, Object>> selectors = new ArrayList<>();

  private Requests() {
    for (int i = 1; i < UPDATES; i++) {
      Board last = history.get(i - 1);
      history.add(
          i == UPDATES / 2
              ? workload.rename(last, 24 * i, "title " + i)
              : i % 2 == 0 ? workload.annotate(last, 24 * i, "notes " + i) : workload.tick(last));
    }
    for (int i = 0; i < MOST_THREADS; i++) {
      selectors.add(Selectors.memoize(workload::openTitles));
    }
  }

  private long misses() {
    return selectors.stream().mapToLong(selector -> selector.stats().misses()).sum();
  }

  /**
   * Takes numbers of threads, each with a "v" in front for virtual ones. Prints a line for each:
   * the nanoseconds and the misses per request.
   */
  public static void main(String[] arguments)
      throws ReflectiveOperationException, InterruptedException {
    Requests requests = new Requests();
    double[] nanos = new double[arguments.length];
    double[] misses = new double[arguments.length];
    Arrays.fill(nanos, Double.MAX_VALUE);
    long unusedWarmUp = requests.serve("2");

    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < arguments.length; i++) {
        long before = requests.misses();
        double time = requests.serve(arguments[i]);
        double missed = (requests.misses() - before) / (double) REQUESTS;
        nanos[i] = Math.min(nanos[i], time / REQUESTS);
        misses[i] = Math.max(misses[i], missed);
      }
    }
    for (int i = 0; i < arguments.length; i++) {
      System.out.println(nanos[i] + " " + misses[i]);
    }
  }

  private long serve(String threads) throws ReflectiveOperationException, InterruptedException {
    int count = Integer.parseInt(threads.replace("v", ""));
    ExecutorService pool =
        threads.startsWith("v")
            ? (ExecutorService)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null)
            : Executors.newFixedThreadPool(count);
    CountDownLatch ready = new CountDownLatch(count);
    Semaphore start = new Semaphore(0);
    CountDownLatch done = new CountDownLatch(count);
    for (int i = 0; i < count; i++) {
      int share = REQUESTS / count + (i < REQUESTS % count ? 1 : 0);
      Selector<Board, Object> selector = selectors.get(i);
      pool.execute(
          () -> {
            ready.countDown();
            start.acquireUninterruptibly();
            try {
              IntStream.range(0, share).forEach(request -> answer(selector));
            } finally {
              done.countDown();
            }
          });
    }
    ready.await();
    // Or else each collection in the timing would copy the threads just made.
    System.gc();
    long began = System.nanoTime();
    start.release(count);
    done.await();
    long nanos = System.nanoTime() - began;
    pool.shutdown();
    return nanos;
  }

  /** Asks the selector about each state, and reads every other one directly to check it. */
  private void answer(Selector<Board, Object> selector) {
    for (int i = 0; i < UPDATES; i++) {
      Object titles = selector.apply(history.get(i));
      if (i % 2 == 0 && !titles.equals(workload.openTitles(history.get(i)))) {
        System.err.println("The selector differs from its function on state " + i);
        System.exit(1);
      }
    }
    selector.clear();
  }
}
