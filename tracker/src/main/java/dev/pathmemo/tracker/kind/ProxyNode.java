package dev.pathmemo.tracker.kind;

import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.ProxiedNode;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.standin.Interceptor;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.Layout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The node behind the proxy of an Immutables or AutoValue object. */
final class ProxyNode extends ProxiedNode implements Interceptor {
  private final ProxyKind kind;

  ProxyNode(Object original, Layout layout, ProxyKind kind, Recording recording) {
    super(original, layout, recording);
    this.kind = kind;
  }

  @Override
  public Object present(Object value, @Nullable Class<?> declared, Recording current) {
    if (declared == null || !kind.fits(declared)) {
      return release();
    }
    current.standIns().noteOne();
    return standIn();
  }

  @Override
  protected Object newProxy() {
    return kind.newProxy(this);
  }

  @Override
  public @Nullable Object read(@Nullable Object value, int attribute) {
    Recording run = listener();
    return run == null ? value : follow(attribute, value, run);
  }

  @Override
  public @Nullable Object compute(int attribute) {
    Recording run = listener();
    if (run == null) {
      return layout.get(original(), attribute);
    }
    // Marked first in case it throws. Paused because a lazy attribute would keep our stand-ins.
    mark(attribute);
    return follow(attribute, CurrentRun.unrecorded(() -> layout.get(original(), attribute)), run);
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
    Recording run = listener();
    if (run != null) {
      run.standIns().abandon(List.of(this));
    }
    return original().hashCode();
  }

  @Override
  public String text() {
    Object original = content();
    return CurrentRun.unrecorded(original::toString);
  }

  private Object content() {
    if (listener() != null) {
      dependOnContent();
    }
    return original();
  }
}
