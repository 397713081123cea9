package dev.pathmemo.tracker.kind;

import dev.pathmemo.tracker.weaving.AgentStatus;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Lets one thread weave at a time, and makes none wait for ever.
 *
 * <p>Weaving loads classes, and so runs class loaders and other agents. Those may need a lock that
 * a waiting thread holds, or call a selector themselves.
 */
final class WeavingLock {
  private static final ReentrantLock LOCK = new ReentrantLock();
  private static final int LONGEST_WAIT_SECONDS = 10;

  private WeavingLock() {}

  /** Runs the weaving of a class under the lock, or not at all if that cannot safely be had. */
  static void tryRun(Class<?> type, boolean mayWait, Runnable weaving) {
    if (!LOCK.isHeldByCurrentThread()
        && (LOCK.tryLock() || (mayWait && !holdsLoaderOf(type) && await()))) {
      try {
        weaving.run();
      } finally {
        LOCK.unlock();
      }
    }
  }

  private static boolean await() {
    try {
      return AgentStatus.mayBlock() && LOCK.tryLock(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static boolean holdsLoaderOf(Class<?> type) {
    for (ClassLoader loader = type.getClassLoader(); loader != null; loader = loader.getParent()) {
      if (Thread.holdsLock(loader)) {
        return true;
      }
    }
    return false;
  }
}
