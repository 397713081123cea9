package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.standin.Handle;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.CallUsage;
import dev.pathmemo.tracker.usage.Usage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One object that a run reached, by however many paths. */
public abstract class Node implements Handle {
  final Object original;
  int paths = 1;

  /** The number of the object in the run's table. */
  int number;

  /** Any thread may set this, and none clears it. */
  boolean byIdentity;

  boolean byContent;
  boolean byClass;

  /** The usages that inner selectors had of this object. */
  @Nullable List<Usage> nested;

  protected Node(Object original) {
    this.original = original;
  }

  /** Makes a node for an object that the function gets as it is, with no way to see its reads. */
  public static Node untracked(Object value, Recording recording) {
    recording.expose(value);
    return new UntrackedNode(value);
  }

  /**
   * Returns what the function gets for this object.
   *
   * @param value the object as just read, which a getter may have made anew
   * @param declared as in {@link Kind#track}
   */
  public abstract Object present(Object value, @Nullable Class<?> declared, Recording recording);

  /** The function's own usage of the object, or null if it never read into it. */
  abstract @Nullable Usage ownUsage(UsageBuilder builder);

  abstract boolean wasRead();

  /** The run in which this node's stand-in was made, if it has one. */
  protected @Nullable Recording recording() {
    return null;
  }

  /** Whether it is a node of that run, which it may become now. For the run's own thread. */
  boolean joins(Recording current) {
    return recording() == current;
  }

  /** The proxy or view that the function got for this object, if any. */
  public @Nullable Object standIn() {
    return null;
  }

  /** An original does not equal its proxy, as it does its view. */
  public boolean isProxy() {
    return false;
  }

  /** Whether some cast that the original would pass fails on the stand-in. */
  public boolean failsCasts() {
    return isProxy();
  }

  /** Whether the function did anything with the object that we could see. */
  public final boolean wasUsed() {
    return wasRead() || byIdentity || byContent || nested != null;
  }

  public final void dependOnIdentity() {
    byIdentity = true;
  }

  public final void dependOnContent() {
    byContent = true;
  }

  /** Adds a usage that another run recorded for this object. */
  public final void dependOn(Usage usage) {
    if (usage == Usage.IDENTITY) {
      byIdentity = true;
    } else if (usage == Usage.CONTENT) {
      byContent = true;
    } else if (nested == null) {
      nested = new ArrayList<>(List.of(usage));
    } else if (!repeats(usage, nested)) {

      nested.add(usage);
    }
  }

  /** Looking at the last few is enough to keep a loop's calls from piling up. */
  private static boolean repeats(Usage usage, List<Usage> earlier) {
    for (int i = Math.max(0, earlier.size() - 8); i < earlier.size(); i++) {
      if (earlier.get(i) == usage
          || (usage instanceof CallUsage call && call.repeats(earlier.get(i)))) {
        return true;
      }
    }
    return false;
  }

  /** Counts an unread object as read for nothing but its class. */
  public final void dependOnClass() {
    byClass = true;
  }

  @Override
  public final Object original() {
    // What another thread does with the original cannot be followed.
    Recording recording = recording();
    return recording == null || recording.thread == Thread.currentThread() ? original : release();
  }

  @Override
  public final Object release() {
    Recording recording = recording();
    if (recording != null) {
      recording.release(this);
    }
    return original;
  }

  private static final class UntrackedNode extends Node {
    UntrackedNode(Object original) {
      super(original);
      byIdentity = true;
    }

    @Override
    public Object present(Object value, @Nullable Class<?> declared, Recording recording) {
      return value instanceof StandIn ? original : value;
    }

    @Override
    @Nullable Usage ownUsage(UsageBuilder builder) {
      return null;
    }

    @Override
    boolean wasRead() {
      return false;
    }
  }
}
