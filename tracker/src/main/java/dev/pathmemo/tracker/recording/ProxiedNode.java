package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.usage.Layout;
import org.jspecify.annotations.Nullable;

/**
 * A node for an object that is read through a proxy. It may {@linkplain DormantProxies lie
 * dormant}.
 */
public abstract class ProxiedNode extends PropertyNode {
  /** Null while it is dormant. */
  private @Nullable Recording run;

  private DormantProxies.@Nullable Lease lease;

  /** Null until the function gets it. */
  @Nullable Object proxy;

  protected ProxiedNode(Object original, Layout layout, Recording run) {
    super(original, layout);
    this.run = run;
  }

  protected abstract Object newProxy();

  @Override
  protected final @Nullable Recording recording() {
    Recording own = run;
    DormantProxies.Lease lent = lease;
    return own != null || lent == null ? own : lent.run;
  }

  @Override
  public final Object standIn() {
    if (proxy == null) {
      proxy = newProxy();
    }
    return proxy;
  }

  @Override
  public final boolean isProxy() {
    return true;
  }

  /** Records a read of an attribute that is a primitive or a plain value. */
  public final void touch(int attribute) {
    Recording current = recording();
    if (current == null || !current.isRecordingHere()) {
      release();
    } else if (run == null) {
      current.table.masks[number] |= 1L << attribute;
    } else {
      mark(attribute);
    }
  }

  /**
   * Returns the run that records this thread's use of the proxy. If none does, it counts as a
   * whole.
   */
  protected final @Nullable Recording listener() {
    Recording current = recording();
    if (current != null && current.isRecordingHere() && joins(current)) {
      return current;
    }
    release();
    return null;
  }

  @Override
  final boolean joins(Recording current) {
    // A proxy that has leaked from an earlier run is no more to this one than a constant is.
    if (run == null && current.table.dormantAt(number) == this) {
      Node unused = current.nodeAt(number);
    }
    return run == current;
  }

  final void wake(Recording current) {
    run = current;
    mask = current.table.masks[number];
  }

  /** One that has been woken keeps its lease, as a helper may not have seen it wake. */
  final void cutOffIfDormant() {
    if (run == null) {
      lease = null;
    }
  }

  final void sleep(DormantProxies.Lease lent) {
    lease = lent;
    run = null;
    mask = 0;
    byClass = false;
  }
}
