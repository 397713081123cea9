package dev.pathmemo.tracker.classfile;

import dev.pathmemo.tracker.reflect.ClassCache;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Iterator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The classes whose code a debugger or another agent has replaced.
 *
 * <p>A transformer is shown new code before the JVM installs it, and nobody is told when it has, or
 * that it has refused. So a change is pending at first, and whoever asks looks whether it is in.
 */
public final class Redefinitions {
  /** A change that is still not installed after this long has been refused. */
  private static final long PATIENCE = TimeUnit.MINUTES.toNanos(1);

  private static final AtomicInteger COUNT = new AtomicInteger();
  private static final Set<Change> PENDING = ConcurrentHashMap.newKeySet();
  private static final Set<Reference<Runnable>> WATCHERS = ConcurrentHashMap.newKeySet();
  private static final ReferenceQueue<Runnable> COLLECTED = new ReferenceQueue<>();
  private static final ClassCache<AtomicReference<@Nullable Change>> LATEST =
      new ClassCache<>(type -> new AtomicReference<>());

  private static final class Change {
    final long since = System.nanoTime();
    final byte[] offered;
    final BooleanSupplier isInstalled;
    volatile byte @Nullable [] installed;

    Change(byte @Nullable [] installed, byte[] offered, BooleanSupplier isInstalled) {
      this.installed = installed;
      this.offered = offered;
      this.isInstalled = isInstalled;
    }

    /** Threads may do this at once: to count a change twice does no harm. */
    void poll() {
      if (isInstalled.getAsBoolean()) {
        installed = offered;
        COUNT.incrementAndGet();
        PENDING.remove(this);
      } else if (System.nanoTime() - since > PATIENCE) {
        PENDING.remove(this);
      }
    }
  }

  private Redefinitions() {}

  /** A number that changes whenever class files may have. Read it before reading those. */
  public static int count() {
    if (!PENDING.isEmpty()) {
      PENDING.forEach(Change::poll);
    }
    return COUNT.get();
  }

  /**
   * Promises to run the watcher, which is held weakly, before {@link #count} next changes. Returns
   * false if that cannot be promised, as a change is pending.
   */
  public static boolean watch(Runnable watcher) {
    if (!PENDING.isEmpty()) {
      return false;
    }
    for (Reference<?> dead = COLLECTED.poll(); dead != null; dead = COLLECTED.poll()) {
      WATCHERS.remove(dead);
    }
    WATCHERS.add(new WeakReference<>(watcher, COLLECTED));
    return PENDING.isEmpty();
  }

  /** Returns the file that a class was last given, or null if it has the one it was loaded from. */
  public static byte @Nullable [] fileOf(Class<?> type) {
    Change change = LATEST.get(type).get();
    if (change != null && PENDING.contains(change)) {
      change.poll();
    }
    return change == null ? null : change.installed;
  }

  /** As {@link #fileOf}, for a transformer. A change to its class that is not in was refused. */
  public static byte @Nullable [] settle(Class<?> type) {
    byte[] file = fileOf(type);
    Change change = LATEST.get(type).get();
    if (change != null) {
      PENDING.remove(change);
    }
    return file;
  }

  /** Hears from a transformer of a class's new file. The test must not keep the class alive. */
  public static void announce(Class<?> type, byte[] file, BooleanSupplier isInstalled) {
    Change change = new Change(settle(type), file, isInstalled);
    LATEST.get(type).set(change);
    PENDING.add(change);
    // Each is removed only once it has run, or another announcement could return too soon.
    for (Iterator<Reference<Runnable>> each = WATCHERS.iterator(); each.hasNext(); each.remove()) {
      Runnable watcher = each.next().get();
      if (watcher != null) {
        watcher.run();
      }
    }
  }
}
