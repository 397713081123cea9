package dev.pathmemo.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.pathmemo.tracker.caching.CallBoundary;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** A thread that uses the state while a run is held, and gets nothing from that run. */
final class Bystander {
  private static final Semaphore GO = new Semaphore(0);
  private static final Semaphore DONE = new Semaphore(0);
  private static volatile Thread heldThread;
  private static volatile Runnable activity;
  private static volatile Throwable failure;

  static {
    Thread thread = new Thread(Bystander::serve, "oracle bystander");
    thread.setDaemon(true);
    thread.start();
  }

  private Bystander() {}

  /** Makes a call, and has the activity take place if that comes to a {@link #pause}. */
  static <T> T during(Supplier<T> call, Runnable meanwhile) {
    activity = meanwhile;
    heldThread = Thread.currentThread();
    failure = null;
    T result = call.get();
    heldThread = null;
    if (failure != null) {
      throw new AssertionError("The bystander failed", failure);
    }
    return result;
  }

  /** Holds the caller of {@link #during}, the first time, until the bystander is done. */
  @CallBoundary
  static void pause() {
    if (heldThread == Thread.currentThread()) {
      heldThread = null;
      GO.release();
      assertThat(Uninterruptibles.tryAcquireUninterruptibly(DONE, Duration.ofMinutes(1)))
          .as("the bystander finished")
          .isTrue();
    }
  }

  private static void serve() {
    while (true) {
      GO.acquireUninterruptibly();
      try {
        activity.run();
      } catch (RuntimeException | Error e) {
        failure = e;
      }
      DONE.release();
    }
  }
}
