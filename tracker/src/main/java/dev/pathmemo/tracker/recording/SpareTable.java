package dev.pathmemo.tracker.recording;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Passes one function's {@link ObjectTable} from each run to the next. Between runs the table is
 * held weakly, so that it keeps no state alive. Safe to share: a run that finds none makes its own.
 */
public final class SpareTable {
  /** A smaller table is quicker made than passed on. */
  private static final int FEWEST_OBJECTS = 32;

  private static final int MOST_ROOM_PER_OBJECT = 4;

  private final AtomicReference<@Nullable WeakReference<ObjectTable>> spare =
      new AtomicReference<>();

  /** A guess at the size of the next run, so a race does no harm. */
  private int lastSize;

  ObjectTable take() {
    WeakReference<ObjectTable> held = spare.get() == null ? null : spare.getAndSet(null);
    ObjectTable table = held == null ? null : held.get();
    return table == null ? new ObjectTable(lastSize) : table;
  }

  void giveBack(ObjectTable table) {
    if (lastSize != table.size()) {
      lastSize = table.size();
    }
    if (table.size() >= FEWEST_OBJECTS
        && table.objects.length / MOST_ROOM_PER_OBJECT <= table.size()) {
      table.prepareForNextRun();
      spare.set(new WeakReference<>(table));
    }
  }
}
