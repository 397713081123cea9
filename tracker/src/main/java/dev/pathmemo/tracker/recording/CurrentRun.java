package dev.pathmemo.tracker.recording;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The innermost run of each thread.
 *
 * <p>Every woven read asks for it, and mostly there is none. A thread-local would cost that read a
 * probe, and each thread a map. Here it costs one slot of an array, chosen by the thread's id,
 * however many runs are in progress elsewhere.
 */
public final class CurrentRun {
  /** An immutable list of the threads that share a slot and are in a run. */
  record Link(Thread thread, Recording run, ObjectTable table, @Nullable Link next) {}

  private static final int SLOTS = 1 << 14;

  /** Puts threads with consecutive ids on different cache lines. */
  private static final int STRIDE = 17;

  /** Read plainly: a thread looks only for its own link, which every later list keeps. */
  private static final @Nullable Link[] LINKS = new Link[SLOTS];

  private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(Link[].class);

  /**
   * How many threads are in a run, in the middle of a cache line of its own. It is read plainly, so
   * that a compiled loop need not reload it: a helper has synchronized with its run since that
   * began.
   */
  private static final int[] BUSY = new int[32];

  private static final int MIDDLE = 16;
  private static final VarHandle COUNT = MethodHandles.arrayElementVarHandle(int[].class);

  private CurrentRun() {}

  /** Whether any thread is in a run. If not, a hook has nothing more to do. */
  public static boolean anywhere() {
    return BUSY[MIDDLE] != 0;
  }

  /** The run that this thread is in, or null. */
  public static @Nullable Recording get() {
    Link link = link();
    return link == null ? null : link.run;
  }

  static @Nullable Link link() {
    Thread thread = Thread.currentThread();
    Link link = LINKS[slotOf(thread)];
    return link == null || link.thread == thread ? link : find(link, thread);
  }

  /** Computes something whose reads this thread's run, if any, must not see. */
  public static <T extends @Nullable Object> T unrecorded(Supplier<T> action) {
    Recording run = get();
    return run == null ? action.get() : run.paused(action);
  }

  static void set(@Nullable Recording run) {
    Thread thread = Thread.currentThread();
    int slot = slotOf(thread);
    if ((get() == null) != (run == null)) {
      int unused = (int) COUNT.getAndAdd(BUSY, MIDDLE, run == null ? -1 : 1);
    }
    Link before;
    Link after;
    do {
      before = (Link) SLOT.getVolatile(LINKS, slot);
      after = null;
      for (Link link = before; link != null; link = link.next) {
        after = link.thread == thread ? after : new Link(link.thread, link.run, link.table, after);
      }
      after = run == null ? after : new Link(thread, run, run.table, after);
    } while (!SLOT.compareAndSet(LINKS, slot, before, after));
  }

  private static @Nullable Link find(@Nullable Link link, Thread thread) {
    while (link != null && link.thread != thread) {
      link = link.next;
    }
    return link;
  }

  private static int slotOf(Thread thread) {
    return ((int) thread.getId() * STRIDE) & (SLOTS - 1);
  }
}
