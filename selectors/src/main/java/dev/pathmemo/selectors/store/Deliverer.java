package dev.pathmemo.selectors.store;

import dev.pathmemo.cache.Handles;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Serves one or more subscribers of a store, on one thread at a time and without a lock. A thread
 * that wakes it while another is delivering leaves the work to that one.
 *
 * <p>Each claim is given up by a plain assignment, which no lack of stack or memory can prevent. So
 * after any error, the next update finds it free.
 */
public abstract class Deliverer {
  private static final VarHandle RUNNING =
      Handles.of(MethodHandles.lookup(), "running", Thread.class);
  private static final VarHandle QUEUED =
      Handles.of(MethodHandles.lookup(), "isQueued", boolean.class);

  private static final ThreadLocal<@Nullable Deliverer> CURRENT = new ThreadLocal<>();

  /** An executor may drop a task without a word, so another is sent after this long. */
  private static final long LONGEST_IN_THE_QUEUE = TimeUnit.MILLISECONDS.toNanos(250);

  final Consumer<Throwable> errorHandler;

  /** How many writers are waiting for it to catch up. */
  final AtomicInteger waiters = new AtomicInteger();

  /** The thread that is delivering. */
  volatile @Nullable Thread running;

  /** Whether writers have given up waiting for its executor to start it. */
  volatile boolean isStalled;

  /** How often they have given up on it otherwise, since it last took up a state. */
  volatile int timeouts;

  /** Of the state that is being told, and to whom. For the running thread. */
  @Nullable Lineage lineage;

  Object receiver = "";

  private final Executor executor;
  private final List<Deliverer> registry;
  private volatile boolean isDue;

  @SuppressWarnings("UnusedVariable") // Read through its handle.
  private volatile boolean isQueued;

  private volatile long queuedAt;
  private volatile long reached = Long.MAX_VALUE;
  private volatile @Nullable Thread lastThread;
  private volatile boolean hasSeveralThreads;
  private volatile boolean closed;

  Deliverer(Executor executor, Consumer<Throwable> errorHandler, List<Deliverer> registry) {
    this.executor = Objects.requireNonNull(executor, "executor");
    this.errorHandler = errorHandler;
    this.registry = registry;
  }

  /**
   * Delivers whatever is due. Returns false if it has left some to a waiting writer.
   *
   * @param once whether to leave the states that come meanwhile
   */
  abstract boolean deliver(boolean once);

  /** The one whose listener this thread is in, if any. */
  static @Nullable Deliverer current() {
    return CURRENT.get();
  }

  /** The number of the last state that it has taken up. One that skips states is never behind. */
  final long reached() {
    return reached;
  }

  final void reach(long number) {
    reached = number;
    if (timeouts != 0) {
      timeouts = 0;
    }
  }

  /** Whether it should leave the rest to a waiting writer, so that none delivers for ever. */
  final boolean isRelieved(long ownNumber) {
    return reached > ownNumber && waiters.get() > 0;
  }

  /** Passes on what a listener or its selector has thrown. */
  final void report(Throwable error) {
    if (lineage == null || lineage.isNews(error)) {
      errorHandler.accept(error);
    }
  }

  /** The threads that must get on with a listener before it can deliver more. */
  List<Thread> busyThreads() {
    Thread thread = running;
    return thread == null ? List.of() : List.of(thread);
  }

  /** The thread of its executor, if that has shown just one. */
  final @Nullable Thread onlyThread() {
    return hasSeveralThreads ? null : lastThread;
  }

  /** Called in place of {@link #deliver} when the executor refuses the work. */
  void refused(Throwable refusal) {
    errorHandler.accept(refusal);
  }

  /** Lets go of any backlog. A delivery may be under way on another thread. */
  void closed() {}

  /** Registers, runs a first step that no delivery can overlap, and then delivers. */
  public final void start(Runnable first) {
    running = Thread.currentThread();
    try {
      register();
      first.run();
    } catch (Throwable e) {
      close();
      errorHandler.accept(e);
    } finally {
      running = null;
    }
    wake();
  }

  final void register() {
    registry.add(this);
  }

  /** Has its executor deliver what is due. */
  public void wake() {
    isDue = true;
    if (running != null
        || closed
        || !(QUEUED.compareAndSet(this, false, true)
            || System.nanoTime() - queuedAt > LONGEST_IN_THE_QUEUE)) {
      return;
    }
    try {
      queuedAt = System.nanoTime();
      executor.execute(this::runAsTask);
    } catch (Throwable e) {
      // The backlog stays, and the next update tries again.
      isQueued = false;
      refused(e);
      if (executor instanceof ExecutorService service && service.isShutdown()) {
        close();
      }
    }
  }

  private void runAsTask() {
    isQueued = false;
    isStalled = false;
    if (lastThread != Thread.currentThread()) {
      hasSeveralThreads = lastThread != null;
      lastThread = Thread.currentThread();
    }
    drain(true);
    if (isDue && running == null && !closed && !new NextTurn().submit()) {
      drain(false);
    }
  }

  /** A task for what has become due during one, so that the executor's other tasks get a turn. */
  private final class NextTurn implements Runnable {
    private volatile @Nullable Thread submitter = Thread.currentThread();
    private boolean isSubmitted = true;

    /** Returns false if the executor refuses it, or would run it here, one level deeper. */
    boolean submit() {
      if (!QUEUED.compareAndSet(Deliverer.this, false, true)) {
        return true;
      }
      try {
        queuedAt = System.nanoTime();
        executor.execute(this);
      } catch (Throwable refusal) {
        isSubmitted = false;
      }
      submitter = null;
      if (!isSubmitted) {
        isQueued = false;
      }
      return isSubmitted;
    }

    @Override
    public void run() {
      if (submitter == Thread.currentThread()) {
        isSubmitted = false;
      } else {
        runAsTask();
      }
    }
  }

  /** Delivers on this thread, unless another is doing so. */
  final void serve() {
    isDue = true;
    drain(false);
  }

  /** Takes whether to leave what becomes due meanwhile. */
  private void drain(boolean once) {
    while (isDue && RUNNING.compareAndSet(this, (Thread) null, Thread.currentThread())) {
      boolean isDone = false;
      Deliverer outer = null;
      try {
        isDue = false;
        outer = CURRENT.get();
        CURRENT.set(this);
        isDone = deliver(once);
      } finally {
        if (!isDone) {
          isDue = true;
        }
        lineage = null;
        running = null;
        CURRENT.set(outer);
      }
      // Each writer wakes it again as it stops waiting.
      if (once || (!isDone && waiters.get() > 0)) {
        return;
      }
    }
  }

  final boolean isClosed() {
    return closed;
  }

  public final void close() {
    closed = true;
    registry.remove(this);
    closed();
  }
}
