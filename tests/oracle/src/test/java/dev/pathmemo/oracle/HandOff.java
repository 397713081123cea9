package dev.pathmemo.oracle;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.pathmemo.tracker.Tracking;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The ways in which a function has another thread do a job. Each makes as few of the JDK's objects
 * as it can, so that one hook does not cover for the lack of another.
 */
@SuppressWarnings({"ImmutableEnumChecker", "FutureReturnValueIgnored", "ThreadPriorityCheck"})
enum HandOff {
  SUPPLY_ASYNC(job -> CompletableFuture.runAsync(job, Threads.POOL)),
  SUBMIT(job -> Threads.POOL.submit(job)),
  EXECUTE(job -> Threads.POOL.execute(job)),
  SCHEDULE(job -> Threads.SCHEDULERS.lend(pool -> pool.schedule(job, 0, TimeUnit.SECONDS), job)),
  FORK_JOIN(job -> Threads.FORK_JOIN_POOLS.lend(pool -> pool.execute(job), job)),
  TIMER(job -> Threads.TIMERS.lend(timer -> timer.schedule(job, 0), job)),
  QUEUE(job -> Threads.WORKERS.lend(queue -> queue.add(job), job)),
  QUEUE_IN_BULK(job -> Threads.WORKERS.lend(queue -> queue.addAll(List.of(job)), job)),
  NEW_THREAD(job -> new Thread(job).start()),
  VIRTUAL_THREAD(job -> Threads.VIRTUAL.execute(job));

  /** A job whose end is polled for, so that the helper may well finish before anyone waits. */
  private static final class Job extends TimerTask {
    private final Supplier<Object> work;
    private volatile Supplier<Object> outcome;

    Job(Supplier<Object> work) {
      this.work = work;
    }

    @Override
    public void run() {
      try {
        Object result = work.get();
        outcome = () -> result;
      } catch (RuntimeException | Error e) {
        outcome =
            () -> {
              throw e;
            };
      }
    }

    Object await() {
      while (outcome == null) {
        // A wait that pathmemo saw would make it watch for helpers, and cover for any hook.
        Tracking.ignoringReads(() -> Thread.yield());
      }
      return outcome.get();
    }
  }

  /** Warm single-threaded helpers, as many as there are jobs within jobs. */
  private record Idle<T>(Supplier<T> factory, Deque<T> helpers) {
    Idle(Supplier<T> factory) {
      this(factory, new ArrayDeque<>());
    }

    void lend(Consumer<T> start, Job job) {
      T helper;
      synchronized (this) {
        helper = helpers.isEmpty() ? factory.get() : helpers.pop();
      }
      start.accept(helper);
      job.await();
      synchronized (this) {
        helpers.push(helper);
      }
    }
  }

  private static final class Threads {
    static final ExecutorService POOL = Executors.newCachedThreadPool(Threads::daemon);
    static final Executor VIRTUAL = virtualIfAny();
    static final Idle<ScheduledExecutorService> SCHEDULERS =
        new Idle<>(() -> Executors.newScheduledThreadPool(1, Threads::daemon));
    static final Idle<ForkJoinPool> FORK_JOIN_POOLS = new Idle<>(() -> new ForkJoinPool(1));
    static final Idle<Timer> TIMERS = new Idle<>(() -> new Timer(true));
    static final Idle<BlockingQueue<Runnable>> WORKERS = new Idle<>(Threads::startWorker);

    static Thread daemon(Runnable task) {
      Thread thread = new Thread(task, "oracle helper");
      thread.setDaemon(true);
      return thread;
    }

    private static BlockingQueue<Runnable> startWorker() {
      BlockingQueue<Runnable> queue = new LinkedBlockingDeque<>();
      daemon(
              () ->
                  Tracking.ignoringReads(
                      () ->
                          Stream.generate(() -> Uninterruptibles.takeUninterruptibly(queue))
                              .forEach(Runnable::run)))
          .start();
      return queue;
    }

    private static Executor virtualIfAny() {
      try {
        return (Executor) Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
      } catch (ReflectiveOperationException beforeJava21) {
        return POOL;
      }
    }
  }

  private final Consumer<Job> start;

  HandOff(Consumer<Job> start) {
    this.start = start;
  }

  Object call(Supplier<Object> work) {
    Job job = new Job(work);
    start.accept(job);
    return job.await();
  }
}
