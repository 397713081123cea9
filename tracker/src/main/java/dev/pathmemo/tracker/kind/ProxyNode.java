package dev.pathmemo.tracker.kind;

import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.PropertyNode;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.standin.Interceptor;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.Layout;
import org.jspecify.annotations.Nullable;

/** The node behind the proxy of an Immutables or AutoValue object. */
final class ProxyNode extends PropertyNode implements Interceptor {
  private final ProxyKind kind;
  private final Recording recording;

  private @Nullable Object proxy;

  ProxyNode(Object original, Layout layout, ProxyKind kind, Recording recording) {
    super(original, layout);
    this.recording = recording;
    this.kind = kind;
  }

  @Override
  protected Recording recording() {
    return recording;
  }

  @Override
  public Object present(Object value, @Nullable Class<?> declared, Recording current) {
    return declared != null && kind.fits(declared) ? standIn() : release();
  }

  @Override
  public Object standIn() {
    if (proxy == null) {
      proxy = kind.newProxy(this);
      recording.standIns().add(this);
    }
    return proxy;
  }

  @Override
  public void touch(int attribute) {
    if (isRecording()) {
      mark(attribute);
    }
  }

  @Override
  public @Nullable Object read(@Nullable Object value, int attribute) {
    return isRecording() ? follow(attribute, value, recording) : value;
  }

  @Override
  public @Nullable Object compute(int attribute) {
    if (!isRecording()) {
      return layout.get(original(), attribute);
    }
    // Marked first in case it throws. Paused because a lazy attribute would keep our stand-ins.
    mark(attribute);
    return follow(
        attribute, CurrentRun.unrecorded(() -> layout.get(original(), attribute)), recording);
  }

  @Override
  public boolean isEqualTo(@Nullable Object other) {
    if (other instanceof StandIn standIn && standIn.pathmemo$handle() instanceof ProxyNode node) {
      Object first = content();
      Object second = node.content();
      return CurrentRun.unrecorded(() -> first.equals(second));
    }
    // The function may have built the other from proxies, which must be on the left to compare.
    Object original = content();
    return (other != null && other.getClass() == original.getClass())
        ? other.equals(original)
        : original.equals(other);
  }

  @Override
  public int hash() {
    // A hash table asks real.equals(proxy) sooner or later, and an interner would keep the proxy.
    abandon();
    return original().hashCode();
  }

  @Override
  public String text() {
    Object original = content();
    return CurrentRun.unrecorded(original::toString);
  }

  @Override
  public void inspected() {
    abandon();
  }

  private void abandon() {
    if (isRecording()) {
      recording.standIns().abandon(this);
    }
  }

  private Object content() {
    if (isRecording()) {
      dependOnContent();
    }
    return original();
  }

  private boolean isRecording() {
    if (recording.isRecordingHere()) {
      return true;
    }
    release();
    return false;
  }

  @Override
  public boolean isProxy() {
    return true;
  }
}
