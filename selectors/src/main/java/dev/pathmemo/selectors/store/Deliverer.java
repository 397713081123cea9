package dev.pathmemo.selectors.store;

import dev.pathmemo.cache.Handles;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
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

  final Consumer<Throwable> errorHandler;

  /** How many writers are waiting for it to catch up. */
  final AtomicInteger waiters = new AtomicInteger();

  /** The thread that is delivering. */
  volatile @Nullable Thread running;

  /** The one on which the executor last ran it. */
  volatile @Nullable Thread lastThread;

  /** Whether writers have given up waiting for its executor to start it. */
  volatile boolean isStalled;

  /** The {@link Version#depth} of the state that is being told. For the running thread. */
  int depth;

  /** Who is being told, for a message. */
  Object receiver = "";

  private final Executor executor;
  private final List<Deliverer> registry;
  private volatile boolean isDue;

  @SuppressWarnings("UnusedVariable") // Read through its handle.
  private volatile boolean isQueued;

  private volatile boolean closed;

  Deliverer(Executor executor, Consumer<Throwable> errorHandler, List<Deliverer> registry) {
    this.executor = Objects.requireNonNull(executor, "executor");
    this.errorHandler = errorHandler;
    this.registry = registry;
  }

  /** Delivers whatever is due. Returns false if it has left some to a waiting writer. */
  abstract boolean deliver();

  /** The number of the last state that it has taken up. One that skips states is never behind. */
  long reached() {
    return Long.MAX_VALUE;
  }

  /** The threads that must get on with a listener before it can deliver more. */
  List<Thread> busyThreads() {
    Thread thread = running;
    return thread == null ? List.of() : List.of(thread);
  }

  /** Whether a thread is one of its executor's. */
  boolean mayRunOn(Thread thread) {
    return thread == lastThread;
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

  public final void wake() {
    isDue = true;
    if (running != null || closed || !QUEUED.compareAndSet(this, false, true)) {
      return;
    }
    try {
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

  /** An executor may have dropped the task without a word, so the next update sends another. */
  final void giveUpOnTask() {
    isStalled = true;
    isQueued = false;
  }

  private void runAsTask() {
    isQueued = false;
    isStalled = false;
    lastThread = Thread.currentThread();
    drain();
  }

  /** Delivers on this thread, unless another is doing so. */
  final void serve() {
    isDue = true;
    drain();
  }

  private void drain() {
    while (isDue && RUNNING.compareAndSet(this, (Thread) null, Thread.currentThread())) {
      boolean isDone = false;
      try {
        isDue = false;
        isDone = deliver();
      } finally {
        if (!isDone) {
          isDue = true;
        }
        running = null;
      }
      // A writer that stops waiting delivers, or else wakes it again.
      if (!isDone && waiters.get() > 0) {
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
