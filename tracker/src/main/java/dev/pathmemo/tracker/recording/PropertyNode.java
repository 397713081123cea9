package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.usage.Layout;
import dev.pathmemo.tracker.usage.PropertyUsage;
import dev.pathmemo.tracker.usage.Usage;
import org.jspecify.annotations.Nullable;

/** A node for an object with a fixed set of properties. */
public abstract class PropertyNode extends Node {
  protected final Layout layout;
  long mask;
  private long unfollowed;

  /** The slot of each property that was followed. */
  private int @Nullable [] children;

  protected PropertyNode(Object original, Layout layout) {
    super(original);
    this.layout = layout;
  }

  /** Records a read of a property whose value is compared as a whole. */
  public final void mark(int property) {
    mask |= 1L << property;
  }

  /** Records a read of a property, and returns what the function gets for its value. */
  public final @Nullable Object follow(int property, @Nullable Object value, Recording recording) {
    return follow(property, value, layout.declaredType(property), recording);
  }

  /** As {@link #follow(int, Object, Recording)}, with {@code declared} as in {@link Kind#track}. */
  protected final @Nullable Object follow(
      int property, @Nullable Object value, @Nullable Class<?> declared, Recording recording) {
    mark(property);
    if (value == null) {
      return null;
    }
    int child = child(property);
    if (child == Slots.UNREAD) {
      child = Reaching.slot(recording, value, declared);
      if (child == Slots.WHOLE) {
        return value;
      }
      setChild(property, child);
    }
    return recording.present(child, value, declared);
  }

  final int child(int property) {
    return children == null ? Slots.UNREAD : children[property];
  }

  final void setChild(int property, int slot) {
    if (children == null) {
      children = new int[layout.count()];
    }
    children[property] = slot;
  }

  /** Records a read of a property whose value goes where it cannot be followed. */
  final void markUnfollowed(int property) {
    mark(property);
    unfollowed |= 1L << property;
  }

  /**
   * Whether the masks of this node and its children say all there is to say. A wrapper's copy is
   * made only once.
   */
  boolean hasOnlyReads() {
    return paths == 1
        && nested == null
        && unfollowed == 0
        && !byIdentity
        && !byContent
        && (this instanceof WovenNode || isProxy());
  }

  /** Whether the mask says all there is to say about this node. */
  final boolean isFlat() {
    return children == null
        && paths == 1
        && nested == null
        && mask != 0
        && !byIdentity
        && !byContent;
  }

  @Override
  final boolean wasRead() {
    return mask != 0 || byClass;
  }

  @Override
  final @Nullable Usage ownUsage(UsageBuilder builder) {
    if (!wasRead() && (layout.unseen == 0 || !wasUsed())) {
      return null;
    }
    long read = mask | layout.unseen;
    if (children == null) {
      return layout.flatUsage(read);
    }
    Usage[] parts = new Usage[Long.bitCount(read)];
    int rank = 0;
    for (long rest = read; rest != 0; rest &= rest - 1) {
      int property = Long.numberOfTrailingZeros(rest);
      parts[rank++] =
          (unfollowed >>> property & 1) != 0
              ? Usage.IDENTITY
              : builder.usageOfSlot(children[property]);
    }
    return new PropertyUsage(layout, read, parts);
  }
}
