package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Getters;
import dev.pathmemo.tracker.reflect.Values;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** Credits each read of a woven field to the run of the thread that makes it. */
public final class WovenReads {
  /**
   * Not final, so that no compiler inlines it. A getter would else grow too large to be inlined
   * itself, and slow the threads that run no selector.
   */
  @SuppressWarnings("FieldCanBeFinal")
  private static MethodHandle outOfLine = findFollow();

  private WovenReads() {}

  private static MethodHandle findFollow() {
    try {
      return MethodHandles.lookup()
          .findStatic(
              WovenReads.class,
              "followInRun",
              MethodType.methodType(
                  Object.class, CurrentRun.Link.class, Object.class, Object.class, int.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** Returns the run, if any, that must hear of this thread's reads. */
  public static @Nullable Recording listener() {
    return CurrentRun.anywhere() ? CurrentRun.get() : null;
  }

  /** Records a read of a field whose value is compared as a whole. */
  public static void mark(@Nullable Object owner, Class<?> declaring, int field) {
    CurrentRun.Link link = CurrentRun.link();
    if (link != null && (link.table().isAtCursor(owner) || moveCursorTo(owner, link.run()))) {
      link.table().markAtCursor(Fields.offsetOf(declaring) + field);
    }
  }

  /** Records a read of a field, and returns what the reader gets for its value. */
  public static @Nullable Object follow(
      Object owner, @Nullable Object value, Class<?> declaring, int rank) {
    CurrentRun.Link link = CurrentRun.link();
    if (link == null) {
      return value;
    }
    int field = Fields.offsetOf(declaring) + rank;
    try {
      return (Object) outOfLine.invokeExact(link, owner, value, field);
    } catch (Throwable e) {
      throw Getters.<RuntimeException>rethrow(e);
    }
  }

  @SuppressWarnings("UnusedMethod") // It is called through its handle.
  private static @Nullable Object followInRun(
      CurrentRun.Link link, Object owner, @Nullable Object value, int field) {
    if (!(link.table().isAtCursor(owner) || moveCursorTo(owner, link.run()))) {
      return value;
    }
    if (value == null || value instanceof String) {
      link.table().markAtCursor(field);
      return value;
    }
    Recording run = link.run();
    return !followWithoutNode(run, field, value)
            && run.nodeAt(run.table.cursor) instanceof WovenNode node
        ? node.read(field, value, run)
        : value;
  }

  /** Returns false, and does nothing, unless the owner and the value can both do without a node. */
  private static boolean followWithoutNode(Recording run, int field, Object value) {
    ObjectTable table = run.table;
    int parent = table.cursor;
    if (!table.isPlain(parent) || !run.isRecordingHere()) {
      return false;
    }
    int child = table.childOf(parent, field);
    if (child == 0) {
      child = Reaching.withoutNode(run, value);
      if (child == 0) {
        return followValue(run, field, value);
      }
      table.link(parent, field, child);
    } else if (!table.isPlain(child) || table.objects[child] != value) {
      return false;
    }
    table.markAtCursor(field);
    table.moveCursor(child);
    return true;
  }

  private static boolean followValue(Recording run, int field, Object value) {
    boolean isValue = run.kinds().isKnownValue(value.getClass());
    if (isValue) {
      run.table.markAtCursor(field);
    }
    return isValue;
  }

  /** Records that an object is compared, hashed or printed. */
  public static void content(Recording run, Object owner) {
    if (moveCursorTo(owner, run)) {
      run.nodeAt(run.table.cursor).dependOnContent();
    }
  }

  /** Records that a hand-written {@code equals} begins, which may read no field at all. */
  public static void equated(Recording run, Object first, Object second) {
    if (first == second) {
      content(run, first);
    } else if (run.isRecordingHere() && run.kinds().hasMet(first.getClass())) {
      run.equalsCalls.note(first, second, run);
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

  /** Notes what the function has got out of cache fields with no hook to follow it. */
  static void exposeCaches(Recording run) {
    int highest = run.kinds().anyHasCaches() ? run.table.highestNumber() : 0;
    for (int number = 1; number <= highest; number++) {
      Object owner = run.objectAt(number);
      Kind kind = owner == null ? Kind.VALUE : run.kinds().of(owner.getClass());
      if (owner != null && kind.caches() != 0 && run.nodeAt(number) instanceof WovenNode node) {
        // A read of an inherited cache counts as one of the whole content.
        long read = node.byContent ? kind.caches() : kind.caches() & run.table.masks[number];
        for (; read != 0; read &= read - 1) {
          int field = Long.numberOfTrailingZeros(read);
          Object value = node.child(field) == Slots.UNREAD ? kind.cached(owner, field) : null;
          if (value != null && !Values.isValue(value)) {
            run.expose(value);
          }
        }
      }
    }
  }

  /** Returns false unless the run is listening and tracks the owner by its hooks. */
  private static boolean moveCursorTo(@Nullable Object owner, Recording run) {
    ObjectTable table = run.table;
    return owner != null
        && !run.isPaused()
        && (table.isAtCursor(owner) || moveBack(owner, table) || search(owner, run));
  }

  /** After a look into a part, the function mostly returns to the whole. */
  private static boolean moveBack(Object owner, ObjectTable table) {
    boolean found = table.objects[table.previous] == owner;
    if (found) {
      table.moveCursor(table.previous);
    }
    return found;
  }

  private static boolean search(Object owner, Recording run) {
    ObjectTable table = run.table;
    int number = table.cursor + 1;
    if (table.objects[number] != owner) {
      number = run.kinds().hasMet(owner.getClass()) ? table.find(owner) : 0;
    }
    boolean found = table.isWoven(number);
    if (found) {
      table.moveCursor(number);
    }
    return found;
  }
}
