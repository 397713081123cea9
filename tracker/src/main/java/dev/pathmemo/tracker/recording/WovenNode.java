package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.graph.Holders;
import dev.pathmemo.tracker.usage.Layout;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A node for an object whose class reports its own field reads, so that it needs no stand-in. */
public final class WovenNode extends PropertyNode {
  /** Set once a field has turned out to be a lazy value, whose code may keep what it reads. */
  private boolean handsOutOriginals;

  private boolean exposed;
  private boolean followedUnseen;

  public WovenNode(Object original, Layout layout) {
    super(original, layout);
  }

  @Override
  public Object present(Object value, @Nullable Class<?> declared, Recording recording) {
    if (layout.unseen != 0 && !followedUnseen) {
      followedUnseen = true;
      recording.runWithoutRecursion(() -> followUnseen(recording));
    }
    recording.table.moveCursor(number);
    return original;
  }

  /** A field with no hook may be read at any time, and gives its value as it is. */
  private void followUnseen(Recording recording) {
    long read = mask;
    for (long rest = layout.unseen; rest != 0; rest &= rest - 1) {
      int field = Long.numberOfTrailingZeros(rest);
      Object unused = follow(field, layout.get(original, field), null, recording);
    }
    mask = read;
  }

  /** Records a read of a field, and returns what the reader gets for its value. */
  @Nullable Object read(int field, Object value, Recording recording) {
    if (byIdentity) {
      if (!exposed) {
        exposed = true;
        recording.expose(original);
      }
      return value;
    }
    if (handsOutOriginals || recording.standIns().withheld || !recording.isRecordingHere()) {
      markUnfollowed(field);
      recording.expose(value);
      return value;
    }
    Object presented = follow(field, value, recording);
    int child = child(field);
    handsOutOriginals =
        child != Slots.UNREAD && recording.table.countsByIdentity(child) && isLazy(value);
    return presented;
  }

  private static boolean isLazy(Object value) {
    return value instanceof Supplier<?>
        || value instanceof AtomicReference<?>
        || Holders.mayChange(value.getClass());
  }
}
