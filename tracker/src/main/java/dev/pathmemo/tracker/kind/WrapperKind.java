package dev.pathmemo.tracker.kind;

import dev.pathmemo.tracker.code.Summary;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Wrapper;
import dev.pathmemo.tracker.recording.IdentityKind;
import dev.pathmemo.tracker.recording.Kind;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.PropertyNode;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.usage.Layout;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * No view can stand in for a wrapper, so every slot counts as read, and the function gets a copy if
 * a slot needs a stand-in.
 */
final class WrapperKind implements Kind {
  /** Wrappers inside wrappers are copied by recursion, which has to end somewhere. */
  private static final int DEEPEST = 16;

  private final Wrapper wrapper;
  private final Layout layout;

  private WrapperKind(Wrapper wrapper) {
    this.wrapper = wrapper;
    this.layout = new Layout(wrapper.slots(), wrapper.reader());
  }

  static @Nullable Kind find(Class<?> type) {
    Wrapper wrapper = Libraries.wrapper(type);
    if (wrapper == null) {
      return null;
    }
    return wrapper.slots().isEmpty() ? Kind.VALUE : new WrapperKind(wrapper);
  }

  @Override
  public @Nullable Node track(Object value, @Nullable Class<?> declared, Recording recording) {
    return value instanceof Optional<?> optional
            && Values.isValue(optional.orElse(null))
            && !(optional.orElse(null) instanceof Enum<?>)
        ? null
        : new WrapperNode(value, this);
  }

  /** A copy is of the same class, so only {@code ==} with a constant could tell it. */
  @Override
  public Kind fittedTo(Summary summary, Class<?> type) {
    return type == Optional.class || summary.of(type).sentinels().isEmpty()
        ? this
        : new IdentityKind("the function's code may compare it with ==");
  }

  private static final class WrapperNode extends PropertyNode {
    private final WrapperKind kind;
    private @Nullable Object presented;
    private boolean handedOver;

    WrapperNode(Object original, WrapperKind kind) {
      super(original, kind.layout);
      this.kind = kind;
    }

    @Override
    public Object present(Object value, @Nullable Class<?> declared, Recording recording) {
      if (declared != null && presented != null) {
        return presented;
      }
      if (declared == null || handedOver || isDeep(original(), DEEPEST)) {
        if (!handedOver) {
          handedOver = true;
          recording.runWithoutRecursion(() -> slots(null, recording));
        }
        return original();
      }
      @Nullable Object[] slots = slots(Object.class, recording);
      presented = original();
      if (IntStream.range(0, slots.length).anyMatch(i -> slots[i] != layout.get(original(), i))) {
        presented = kind.wrapper.copier().apply(slots);
        if (!(presented instanceof Optional<?>)) {
          recording.noteCopy(presented, this);
        }
      }
      return presented;
    }

    private @Nullable Object[] slots(@Nullable Class<?> declared, Recording recording) {
      @Nullable Object[] slots = new Object[layout.count()];
      for (int i = 0; i < slots.length; i++) {
        slots[i] = follow(i, layout.get(original(), i), declared, recording);
      }
      return slots;
    }

    private static boolean isDeep(@Nullable Object object, int allowed) {
      Wrapper wrapper = object == null ? null : Libraries.wrapper(object.getClass());
      for (int i = 0; object != null && wrapper != null && i < wrapper.slots().size(); i++) {
        if (allowed < 0 || isDeep(wrapper.reader().get(object, i), allowed - 1)) {
          return true;
        }
      }
      return false;
    }
  }
}
