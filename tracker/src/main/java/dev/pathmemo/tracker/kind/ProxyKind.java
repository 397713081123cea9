package dev.pathmemo.tracker.kind;

import dev.pathmemo.tracker.code.Summary;
import dev.pathmemo.tracker.proxy.Generated;
import dev.pathmemo.tracker.proxy.ValueProxies;
import dev.pathmemo.tracker.proxy.ValueType;
import dev.pathmemo.tracker.recording.IdentityKind;
import dev.pathmemo.tracker.recording.Kind;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Getters;
import dev.pathmemo.tracker.standin.Interceptor;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.Layout;
import dev.pathmemo.tracker.weaving.AgentStatus;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Immutables and AutoValue objects: tracked through a generated proxy. */
final class ProxyKind implements Kind {
  private static final Kind HANDED_OVER =
      new IdentityKind(
          "the function could tell a proxy from it, and it cannot be woven. Give it at most 64 fields, all final");

  private final ValueType type;
  private final Layout layout;
  private final Generated<Interceptor> proxies;
  private volatile @Nullable Kind woven;

  private ProxyKind(ValueType type, MethodHandles.Lookup lookup)
      throws ReflectiveOperationException {
    this.type = type;
    Getters getters = type.getters(lookup);
    this.layout = new Layout(type.generated(), getters, getters::get, 0);
    this.proxies = ValueProxies.define(type, lookup);
  }

  static @Nullable Kind find(Class<?> type) {
    if (Access.isJdk(type)
        || WeavingMode.current() == WeavingMode.ALWAYS
        || WovenKind.isPrewoven(type)) {
      return null;
    }
    ValueType valueType = ValueType.of(type);
    if (valueType == null) {
      return null;
    }
    MethodHandles.Lookup lookup = Access.lookupLinking(valueType.declared(), StandIn.class);
    try {
      return lookup == null ? null : new ProxyKind(valueType, lookup);
    } catch (ReflectiveOperationException | LinkageError e) {
      return null;
    }
  }

  @Override
  public @Nullable Node track(Object value, @Nullable Class<?> declared, Recording recording) {
    if (declared != null && fits(declared)) {
      return new ProxyNode(value, layout, this, recording);
    }
    // For an element of a collection that is handed over, precision alone is not worth attaching.
    boolean weaves = declared != null || AgentStatus.isConnected();
    Node node = weaves ? withoutStandIns().track(value, declared, recording) : null;
    return node == null ? Node.untracked(value, recording) : node;
  }

  @Override
  public Kind fittedTo(Summary summary, Class<?> generated) {
    if (!Kinds.mayImitate(generated, proxies.type(), summary)) {
      return withoutStandIns();
    }
    // No original equals a proxy. With no agent, proxies serve for as long as no original is in
    // sight.
    return summary.of(generated).equated()
            && (Kinds.getAgent() || summary.mayCompareWithAny(generated))
        ? withoutStandIns()
        : this;
  }

  @Override
  public Kind withoutStandIns() {
    Kind known = woven;
    if (known == null) {
      known = Objects.requireNonNullElse(WovenKind.find(type.generated()), HANDED_OVER);
      woven = known;
    }
    return known;
  }

  boolean fits(Class<?> declared) {
    return declared == Object.class
        || declared == type.declared()
        || declared.isAssignableFrom(type.declared());
  }

  Object newProxy(Interceptor interceptor) {
    return proxies.constructor().apply(interceptor);
  }
}
