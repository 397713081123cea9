package dev.pathmemo.tracker.kind;

import dev.pathmemo.tracker.recording.Kind;
import dev.pathmemo.tracker.recording.Layout;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.PropertyNode;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Libraries;
import dev.pathmemo.tracker.reflect.Values;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Small final containers: {@code Optional}, Vavr's {@code Option} and its tuples. No view can stand
 * in for them, so every slot counts as read, and the function gets a copy if a slot needs a
 * stand-in.
 */
record WrapperKind(Layout layout, Function<@Nullable Object[], Object> copier) implements Kind {
  /** Wrappers inside wrappers are copied by recursion, which has to end somewhere. */
  private static final int DEEPEST = 16;

  static @Nullable Kind find(Class<?> type) {
    if (type == Optional.class) {
      return new WrapperKind(
          new Layout(List.of("get()"), (optional, slot) -> ((Optional<?>) optional).orElse(null)),
          slots -> Optional.ofNullable(slots[0]));
    }
    return Libraries.isVavr(type) ? VavrWrappers.find(type) : null;
  }

  @Override
  public @Nullable Node track(Object value, @Nullable Class<?> declared, Recording recording) {
    return value instanceof Optional<?> optional && Values.isValue(optional.orElse(null))
        ? null
        : new WrapperNode(value, this);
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
      if (declared == null || handedOver || isDeep()) {
        if (!handedOver) {
          handedOver = true;
          recording.soon(() -> slots(null, recording));
        }
        return original();
      }
      @Nullable Object[] slots = slots(Object.class, recording);
      presented = original();
      if (IntStream.range(0, slots.length).anyMatch(i -> slots[i] != layout.get(original(), i))) {
        presented = kind.copier.apply(slots);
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

    private boolean isDeep() {
      return isDeep(original(), layout, DEEPEST);
    }

    private static boolean isDeep(Object wrapper, Layout layout, int allowed) {
      for (int i = 0; i < layout.count(); i++) {
        Object slot = layout.get(wrapper, i);
        if (slot != null
            && (slot instanceof Optional<?> || slot.getClass().getName().startsWith("io.vavr."))
            && Kinds.of(slot.getClass()) instanceof WrapperKind inner
            && (allowed == 0 || isDeep(slot, inner.layout, allowed - 1))) {
          return true;
        }
      }
      return false;
    }
  }
}
