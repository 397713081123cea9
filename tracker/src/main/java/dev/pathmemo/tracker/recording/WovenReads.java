package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.usage.Properties;
import org.jspecify.annotations.Nullable;

/** Credits each read of a woven field to the runs that it may belong to. */
public final class WovenReads {
  /** Stands for all fields at once, with everything below them. */
  private static final int CONTENT = -1;

  private WovenReads() {}

  /** Records a read of a field whose value is compared as a whole. */
  public static void touch(@Nullable Object owner, int field) {
    WovenNode node = atCursor(owner);
    if (node != null || (node = find(owner, field, null)) != null) {
      node.mark(field);
    }
  }

  /** Records a read of a field, and returns what the reader gets for its value. */
  public static @Nullable Object follow(Object owner, int field, @Nullable Object value) {
    WovenNode node = atCursor(owner);
    if (node == null && (node = find(owner, field, value)) == null) {
      return value;
    }
    Recording recording = ActiveRuns.innermost();
    return recording == null || node.byIdentity ? value : node.follow(field, value, recording);
  }

  /** Records that an object is compared, hashed or printed. */
  public static void content(@Nullable Object owner) {
    WovenNode node = find(owner, CONTENT, null);
    if (node != null) {
      node.dependOnContent();
    }
  }

  private static @Nullable WovenNode atCursor(@Nullable Object owner) {
    ActiveRuns.Link newest = ActiveRuns.newest;
    if (newest == null || newest.thread != Thread.currentThread()) {
      return null;
    }
    Recording recording = newest.recording;
    WovenNode node = recording.cursor;
    return node != null && node.original == owner && recording.isRecordingHere() ? node : null;
  }

  /**
   * Returns the owner's node in this thread's run. Without one, other runs are told of the read.
   */
  private static @Nullable WovenNode find(
      @Nullable Object owner, int field, @Nullable Object value) {
    Recording own = ActiveRuns.innermost();
    if (owner == null || (own != null && own.isPausedHere())) {
      return null;
    }
    Node node = own == null ? null : own.nodeOf(owner);
    if (own == null || node == null) {
      ActiveRuns.forEachOther(run -> offer(run, owner, field, value));
      return null;
    }
    if (!own.isRecordingHere()) {
      offer(own, owner, field, value);
      return null;
    }
    return node instanceof WovenNode woven ? (own.cursor = woven) : null;
  }

  private static void offer(Recording run, Object owner, int field, @Nullable Object value) {
    if (!(run.findFromAnyThread(owner) instanceof WovenNode node) || node.byIdentity) {
      return;
    }
    boolean single = field != CONTENT && field < Properties.MAX;
    boolean known =
        single
            ? (node.isMarked(field) && Values.isValue(value)) || run.unseen().hasField(node, field)
            : node.byContent;
    if (known || !Bystanders.mayWorkFor(run)) {
      return;
    }
    if (single) {
      run.unseen().addField(node, field);
    } else if (field == CONTENT) {
      node.dependOnContent();
    } else {
      node.dependOnIdentity();
    }
    run.expose(owner);
  }
}
