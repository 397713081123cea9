package dev.pathmemo.tracker.kind;

import dev.pathmemo.tracker.proxy.ValueProxyWriter;
import dev.pathmemo.tracker.proxy.ValueType;
import dev.pathmemo.tracker.recording.IdentityKind;
import dev.pathmemo.tracker.recording.Kind;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Constants;
import dev.pathmemo.tracker.standin.Interceptor;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.Layout;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Immutables and AutoValue objects: tracked through a generated proxy. */
final class ProxyKind implements Kind {
  private static final Kind HANDED_OVER =
      new IdentityKind("no proxy can stand in for it here. Run with -Dpathmemo.weaving=always");

  private final ValueType type;
  private final Layout layout;
  private final Function<Interceptor, Object> constructor;
  private volatile @Nullable Kind woven;

  private ProxyKind(ValueType type, MethodHandles.Lookup lookup)
      throws ReflectiveOperationException {
    this.type = type;
    this.layout = new Layout(type.getters(lookup), Constants.of(type.generated(), true), 0);
    this.constructor = ValueProxyWriter.define(type, lookup);
  }

  static @Nullable Kind find(Class<?> type) {
    if (Access.isJdk(type)
        || WeavingMode.current() == WeavingMode.ALWAYS
        || WovenKind.isPrewoven(type)) {
      return null;
    }
    ValueType valueType = ValueType.of(type);
    MethodHandles.Lookup lookup = valueType == null ? null : Access.lookupIn(valueType.declared());
    if (valueType == null
        || lookup == null
        || !valueType.declared().getModule().canRead(StandIn.class.getModule())
        || !Access.resolves(valueType.declared(), StandIn.class)) {
      return null;
    }
    try {
      return new ProxyKind(valueType, lookup);
    } catch (ReflectiveOperationException | LinkageError e) {
      return null;
    }
  }

  @Override
  public @Nullable Node track(Object value, @Nullable Class<?> declared, Recording recording) {
    if (declared == null || layout.isConstant(value)) {
      return Node.untracked(value, recording);
    }
    if (!fits(declared)) {
      return withoutStandIns().track(value, declared, recording);
    }
    return new ProxyNode(value, layout, this, recording);
  }

  @Override
  public Kind withoutStandIns() {
    Kind known = woven;
    if (known == null) {
      Kind found = Objects.requireNonNullElse(WovenKind.find(type.generated()), HANDED_OVER);
      known =
          found.identityReason() != null
              ? found
              : (value, declared, recording) -> {
                // Elsewhere in the same run, another object of this class may have a proxy.
                recording.expose(value);
                return found.track(value, declared, recording);
              };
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
    return constructor.apply(interceptor);
  }
}
