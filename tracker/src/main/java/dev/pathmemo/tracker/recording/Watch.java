package dev.pathmemo.tracker.recording;

import org.jspecify.annotations.Nullable;

/**
 * Tells a run whether another thread has since read an object of some class, or called a selector.
 * It stands in for the hand-offs that only an agent can see.
 *
 * <p>A run puts its watch in a slot, and any other thread that comes by takes it out. That costs
 * the thread a load, and seldom a store. The slots need no fences, as a helper synchronizes with
 * the run before it starts and after it is done.
 */
public final class Watch {
  private static final int SLOTS = 256;
  private static final @Nullable Watch[] WATCHES = new Watch[SLOTS];

  /** A call that hits reads no field, and its input can hold any class. So calls have one slot. */
  public static final Class<?> CALLS = Watch.class;

  /** Stays false until some function needs a watch, and spares every read the slots. */
  private static boolean inUse;

  private final long thread = Thread.currentThread().getId();
  private final int slot;

  private Watch(int slot) {
    this.slot = slot;
  }

  /** Starts to watch a class. The runs of one thread share a watch. */
  static Watch on(Class<?> type) {
    if (!inUse) {
      inUse = true;
    }
    Watch watch = WATCHES[slotOf(type)];
    if (watch == null || !watch.isOwn()) {
      watch = new Watch(slotOf(type));
      WATCHES[watch.slot] = watch;
    }
    return watch;
  }

  /** Notes a read of a field that this class declares. */
  static void noteRead(Class<?> type) {
    Watch watch = inUse ? WATCHES[slotOf(type)] : null;
    if (watch != null && !watch.isOwn()) {
      WATCHES[watch.slot] = null;
    }
  }

  boolean isUndisturbed() {
    return WATCHES[slot] == this;
  }

  private boolean isOwn() {
    return thread == Thread.currentThread().getId();
  }

  private static int slotOf(Class<?> type) {
    return System.identityHashCode(type) & (SLOTS - 1);
  }
}
