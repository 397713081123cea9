package dev.pathmemo.deployment.scenario;

import dev.pathmemo.deployment.prewoven.Ledger;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import java.awt.EventQueue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.DelayQueue;
import java.util.concurrent.Delayed;
import java.util.concurrent.Exchanger;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Hands a record to a warm helper in each way that the JDK offers. The function reads one field
 * itself, so that identity does not cover for a lost read of the other.
 */
@SuppressWarnings({"FutureReturnValueIgnored", "ThreadPriorityCheck"})
public final class HandOffs implements Scenario {
  /** Polled for, so that nothing but the hand-off itself gives the helper away. */
  private static final class Job extends TimerTask implements Delayed {
    private final Ledger.Entry entry;
    private volatile Integer fee;

    Job(Ledger.Entry entry) {
      this.entry = entry;
    }

    @Override
    public void run() {
      fee = entry.fee();
    }

    @Override
    public long getDelay(TimeUnit unit) {
      return 0;
    }

    @Override
    public int compareTo(Delayed other) {
      return 0;
    }

    int await() {
      while (fee == null) {
        Thread.yield();
      }
      return fee;
    }
  }

  private interface Way {
    void start(Job job) throws Exception;
  }

  private volatile Runnable mailbox;

  @Override
  public void play() throws Exception {
    Map<String, Way> ways = new LinkedHashMap<>();
    ExecutorService pool = Executors.newFixedThreadPool(1, HandOffs::daemon);
    ScheduledExecutorService scheduler = Executors.newScheduledThreadPool(1, HandOffs::daemon);
    ForkJoinPool forkJoin = new ForkJoinPool(1);
    Timer timer = new Timer(true);
    ways.put("execute", pool::execute);
    ways.put("submit", pool::submit);
    ways.put("runAsync", job -> CompletableFuture.runAsync(job, pool));
    ways.put("schedule", job -> scheduler.schedule(job, 1, TimeUnit.MILLISECONDS));
    ways.put("forkJoin", forkJoin::execute);
    ways.put("timer", job -> timer.schedule(job, 1));
    ways.put("thread", job -> new Thread(job).start());
    ways.put("parallel", HandOffs::inParallelStream);
    ways.put("swing", EventQueue::invokeLater);
    if (Runtime.version().feature() >= 21) {
      ways.put(
          "virtual",
          job -> Thread.class.getMethod("startVirtualThread", Runnable.class).invoke(null, job));
    }
    for (BlockingQueue<Job> queue :
        List.<BlockingQueue<Job>>of(
            new ArrayBlockingQueue<>(1),
            new LinkedBlockingQueue<>(),
            new LinkedBlockingDeque<>(),
            new LinkedTransferQueue<>(),
            new PriorityBlockingQueue<>(),
            new SynchronousQueue<>(),
            new DelayQueue<>())) {
      serve(queue::take);
      ways.put(queue.getClass().getName(), queue::put);
      if (!(queue instanceof SynchronousQueue<?>)) {
        ways.put(queue.getClass().getName() + ".addAll", job -> queue.addAll(List.of(job)));
      }
    }
    for (Queue<Job> queue :
        List.<Queue<Job>>of(new ConcurrentLinkedQueue<>(), new ConcurrentLinkedDeque<>())) {
      serve(queue::poll);
      ways.put(queue.getClass().getName(), queue::add);
      ways.put(queue.getClass().getName() + ".addAll", job -> queue.addAll(List.of(job)));
    }
    Exchanger<Job> exchanger = new Exchanger<>();
    serve(() -> exchanger.exchange(null));
    ways.put("exchanger", exchanger::exchange);
    serve(this::emptyMailbox);
    ways.put("own pool, future", job -> CompletableFuture.runAsync(job, task -> mailbox = task));
    ways.put("own pool, task", job -> mailbox = new FutureTask<>(job, null));
    ways.put("own pool, latch", this::throughMailboxWithLatch);
    ways.put(
        "own pool, reply queue",
        job -> {
          BlockingQueue<Boolean> reply = new ArrayBlockingQueue<>(1);
          mailbox =
              () -> {
                job.run();
                reply.add(true);
              };
          reply.take();
        });

    ways.forEach(HandOffs::check);
    System.out.println("helpers checked");
  }

  /** The hand-off is on a branch that the first run does not take. */
  private static void check(String name, Way way) {
    Function<Ledger.Entry, Integer> function =
        entry -> entry.amount() == 0 ? -1 : feeFromHelper(entry, way);
    int unused = feeFromHelper(new Ledger.Entry(0, 0, ""), way);
    Selector<Ledger.Entry, Integer> selector = Selectors.memoize(function);
    List<Integer> values =
        Stream.of(
                new Ledger.Entry(0, 1, ""),
                new Ledger.Entry(0, 2, ""),
                new Ledger.Entry(1, 2, ""),
                new Ledger.Entry(1, 3, ""))
            .map(selector)
            .toList();
    if (!values.equals(List.of(-1, -1, 2, 3))
        || selector.stats().runs() != 4
        || !selector.explain().toString().contains("HandOffs.java")) {
      System.out.println(
          name + " gave " + values + ", " + selector.stats() + ", " + selector.explain());
    }
  }

  private static int feeFromHelper(Ledger.Entry entry, Way way) {
    Job job = new Job(entry);
    try {
      way.start(job);
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
    return job.await();
  }

  /** Holds up the caller's half of the stream, so that the other half goes to the pool. */
  private static void inParallelStream(Job job) {
    Thread caller = Thread.currentThread();
    IntStream.range(0, 2)
        .parallel()
        .forEach(
            half -> {
              if (Thread.currentThread() == caller) {
                int unused = job.await();
              } else {
                job.run();
              }
            });
  }

  private void throughMailboxWithLatch(Job job) throws InterruptedException {
    CountDownLatch done = new CountDownLatch(1);
    mailbox =
        () -> {
          job.run();
          done.countDown();
        };
    done.await();
  }

  private Runnable emptyMailbox() {
    Runnable task = mailbox;
    if (task != null) {
      mailbox = null;
    }
    return task;
  }

  private static void serve(Callable<? extends Runnable> source) {
    Callable<Void> loop =
        () -> {
          while (true) {
            Objects.<Runnable>requireNonNullElse(
                    source.call(), () -> LockSupport.parkNanos(1_000_000))
                .run();
          }
        };
    daemon(new FutureTask<>(loop)).start();
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    return thread;
  }
}
