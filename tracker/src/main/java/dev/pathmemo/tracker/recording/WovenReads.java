package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Values;
import org.jspecify.annotations.Nullable;

/** Credits each read of a woven field to the run of the thread that makes it. */
public final class WovenReads {
  private WovenReads() {}

  /** Returns the run, if any, that must hear of this thread's read of a class's field. */
  public static @Nullable Recording listener(Class<?> declaring) {
    if (!CurrentRun.anywhere()) {
      return null;
    }
    Watch.noteRead(declaring);
    return CurrentRun.get();
  }

  /** Records a read of a field whose value is compared as a whole. */
  public static void mark(Recording run, @Nullable Object owner, int field) {
    if (moveCursorTo(owner, run)) {
      run.table.markAtCursor(field);
    }
  }

  /** Records a read of a field, and returns what the reader gets for its value. */
  public static @Nullable Object follow(
      Recording run, Object owner, int field, @Nullable Object value) {
    if (!moveCursorTo(owner, run)) {
      return value;
    }
    if (value == null || value instanceof String) {
      run.table.markAtCursor(field);
      return value;
    }
    return run.nodeAt(run.table.cursor) instanceof WovenNode node
        ? node.read(field, value, run)
        : value;
  }

  /** Records that an object is compared, hashed or printed. */
  public static void content(Recording run, Object owner) {
    if (moveCursorTo(owner, run)) {
      run.nodeAt(run.table.cursor).dependOnContent();
    }
  }

  /** Records that a record's generated {@code equals} is about to read its fields directly. */
  public static void compared(Recording run, Object record) {
    content(run, record);
    Fields fields = Fields.of(record.getClass());
    if (!run.isRecordingHere() || fields == null || fields.areFlat()) {
      return;
    }
    if (run.hasReached(record)) {
      run.expose(record);
      return;
    }
    // The function built it. A field that is the same instance on both sides is never asked.
    for (Object part : fields.getters().getAll(record)) {
      Node node = part == null || Values.isValue(part) ? null : run.nodeOf(part);
      if (node != null) {
        node.dependOnContent();
      }
    }
  }

  /** Returns false unless the run is listening and tracks the owner by its hooks. */
  private static boolean moveCursorTo(@Nullable Object owner, Recording run) {
    return !run.isPaused() && (run.table.isAtCursor(owner) || search(owner, run));
  }

  private static boolean search(@Nullable Object owner, Recording run) {
    int number = owner != null && run.kinds().hasMet(owner.getClass()) ? run.table.find(owner) : -1;
    Node node = number < 0 ? null : run.table.nodeAt(number);
    if (number < 0 || (node != null && !(node instanceof WovenNode))) {
      return false;
    }
    run.table.cursor = number;
    return true;
  }
}
