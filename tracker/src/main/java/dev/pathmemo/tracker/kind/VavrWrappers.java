package dev.pathmemo.tracker.kind;

import dev.pathmemo.tracker.container.VavrCopies;
import dev.pathmemo.tracker.recording.Kind;
import dev.pathmemo.tracker.recording.Layout;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Getters;
import io.vavr.Tuple;
import io.vavr.control.Option;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The wrapper kinds of Vavr. Loaded only once a Vavr object has been met. */
final class VavrWrappers {
  private VavrWrappers() {}

  static @Nullable Kind find(Class<?> type) {
    if (type == Option.None.class) {
      return Kind.VALUE;
    }
    if (type == Option.Some.class) {
      return new WrapperKind(
          new Layout(List.of("get()"), (option, slot) -> ((Option<?>) option).get()),
          slots -> Option.some(slots[0]));
    }
    List<Field> slots = Tuple.class.isAssignableFrom(type) ? Fields.declaredBy(type) : List.of();
    List<MethodHandle> handles = new ArrayList<>();
    try {
      for (Field slot : slots) {
        handles.add(MethodHandles.publicLookup().unreflectGetter(slot));
      }
    } catch (IllegalAccessException e) {
      return null;
    }
    Getters getters = new Getters(slots.stream().map(Field::getName).toList(), handles);
    return slots.isEmpty()
        ? null
        : new WrapperKind(new Layout(getters.names(), getters::get), VavrCopies::tuple);
  }
}
