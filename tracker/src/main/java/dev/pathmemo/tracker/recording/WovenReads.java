package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.usage.Usage;
import org.jspecify.annotations.Nullable;

/** Credits each read of a woven field to the runs that it may belong to. */
public final class WovenReads {
  /** Stands for all fields at once, with everything below them. */
  private static final int CONTENT = -1;

  private WovenReads() {}

  /** Records a read of a field whose value is compared as a whole. */
  public static void touch(@Nullable Object owner, int field) {
    Recording recording = runWithCursorAt(owner, field, null);
    if (recording != null) {
      recording.table.markAtCursor(field);
    }
  }

  /** Records a read of a field, and returns what the reader gets for its value. */
  public static @Nullable Object follow(Object owner, int field, @Nullable Object value) {
    Recording recording = runWithCursorAt(owner, field, value);
    if (recording == null) {
      return value;
    }
    if (value == null || value instanceof String) {
      recording.table.markAtCursor(field);
      return value;
    }
    return recording.nodeAt(recording.table.cursor) instanceof WovenNode node
        ? node.read(field, value, recording)
        : value;
  }

  /** Records that an object is compared, hashed or printed. */
  public static void content(@Nullable Object owner) {
    Recording recording = runWithCursorAt(owner, CONTENT, null);
    if (recording != null) {
      recording.nodeAt(recording.table.cursor).dependOnContent();
    }
  }

  /** Records that a record's generated {@code equals} is about to read its fields directly. */
  public static void compared(Object record) {
    content(record);
    Recording own = ActiveRuns.innermost();
    Fields fields = Fields.of(record.getClass());
    if (own == null || !own.isRecordingHere() || fields == null || fields.areFlat()) {
      return;
    }
    if (own.hasReached(record)) {
      own.expose(record);
      return;
    }
    // The function built it. A field that is the same instance on both sides is never asked.
    for (Object part : fields.getters().getAll(record)) {
      Node node = part == null || Values.isValue(part) ? null : own.nodeOf(part);
      if (node != null) {
        node.dependOnContent();
      }
    }
  }

  /** Returns this thread's run if it tracks the owner. If not, other runs are told of the read. */
  private static @Nullable Recording runWithCursorAt(
      @Nullable Object owner, int field, @Nullable Object value) {
    ActiveRuns.Link newest = ActiveRuns.newest;
    if (newest != null && newest.thread == Thread.currentThread()) {
      Recording recording = newest.recording;
      if (recording.table.isAtCursor(owner)
          && recording.isRecordingHere()
          && (!newest.mayBeBorrowed || newest.older == null)) {
        return recording;
      }
    }
    return owner == null ? null : search(owner, field, value);
  }

  private static @Nullable Recording search(Object owner, int field, @Nullable Object value) {
    Recording own = ActiveRuns.innermost();
    if (own != null && own.isPausedHere()) {
      return null;
    }
    int number = own != null && own.kinds().hasMet(owner.getClass()) ? own.table.find(owner) : -1;
    if (number < 0 || ActiveRuns.mayBeBorrowed()) {
      ActiveRuns.forEachOther(run -> offer(run, owner, field, value, number > 0));
    }
    if (own == null || number < 0) {
      return null;
    }
    if (!own.isRecordingHere()) {
      offer(own, owner, field, value, false);
      return null;
    }
    Node node = own.table.nodeAt(number);
    if (node != null && !(node instanceof WovenNode)) {
      return null;
    }
    own.table.cursor = number;
    return own;
  }

  private static void offer(
      Recording run, Object owner, int field, @Nullable Object value, boolean ownRunKnows) {
    long flatFields = field != CONTENT && Values.isValue(value) ? 1L << field : 0;
    if (run.table.mayGainFrom(owner, flatFields)
        && Bystanders.mayReach(run, ownRunKnows)
        && Bystanders.mayWorkFor(run)) {
      if (field == CONTENT) {
        run.unseen().add(owner, Usage.CONTENT);
      } else {
        run.unseen().addField(owner, field);
      }
    }
  }
}
