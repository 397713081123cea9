package dev.pathmemo.selectors.store;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * Serves one or more subscribers of a store, on one thread at a time and without a lock. A thread
 * that wakes it while another is delivering leaves the work to that one.
 */
public abstract class Deliverer {
  final Consumer<Throwable> errorHandler;
  private final Executor executor;
  private final List<Deliverer> registry;

  /** The wake-ups not yet answered. Whoever raises it from 0 delivers. */
  private final AtomicInteger wakeUps = new AtomicInteger();

  private volatile boolean closed;

  Deliverer(Executor executor, Consumer<Throwable> errorHandler, List<Deliverer> registry) {
    this.executor = Objects.requireNonNull(executor, "executor");
    this.errorHandler = errorHandler;
    this.registry = registry;
  }

  /** Delivers whatever is due. It must not throw. */
  abstract void deliver();

  /** Called in place of {@link #deliver} when the executor refuses the work. */
  abstract void refused(Throwable refusal);

  /** Lets go of any backlog. A delivery may be under way on another thread. */
  void closed() {}

  /** Registers, runs a first step that no delivery can overlap, and then delivers. */
  public final void start(Runnable first) {
    wakeUps.set(1);
    register();
    try {
      first.run();
    } catch (Throwable e) {
      close();
      errorHandler.accept(e);
    }
    schedule();
  }

  final void register() {
    registry.add(this);
  }

  public final void wake() {
    if (wakeUps.getAndIncrement() == 0) {
      schedule();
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

  private void schedule() {
    if (closed) {
      return;
    }
    try {
      executor.execute(this::drain);
    } catch (Throwable e) {
      refused(e);
      if (executor instanceof ExecutorService service && service.isShutdown()) {
        close();
      }
      // Otherwise the backlog stays, and the next update tries again.
      wakeUps.set(0);
    }
  }

  private void drain() {
    for (int answered = wakeUps.get(); answered != 0; answered = wakeUps.addAndGet(-answered)) {
      deliver();
    }
  }
}
