package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.library.api.Wrapper;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Getters;
import io.vavr.Tuple;
import io.vavr.control.Option;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Vavr's options and tuples. */
final class VavrWrappers {
  private VavrWrappers() {}

  static @Nullable Wrapper find(Class<?> type) {
    if (Option.class.isAssignableFrom(type)) {
      return new Wrapper(
          type == Option.None.class ? List.of() : List.of("get()"),
          (option, slot) -> ((Option<?>) option).get(),
          slots -> Option.some(slots[0]));
    }
    List<Field> slots = Tuple.class.isAssignableFrom(type) ? Fields.declaredBy(type) : List.of();
    try {
      Getters getters = Getters.of(slots, MethodHandles.publicLookup());
      return slots.isEmpty()
          ? null
          : new Wrapper(getters.names(), getters::get, VavrWrappers::tuple);
    } catch (IllegalAccessException e) {
      return null;
    }
  }

  private static Object tuple(@Nullable Object[] p) {
    return switch (p.length) {
      case 1 -> Tuple.of(p[0]);
      case 2 -> Tuple.of(p[0], p[1]);
      case 3 -> Tuple.of(p[0], p[1], p[2]);
      case 4 -> Tuple.of(p[0], p[1], p[2], p[3]);
      case 5 -> Tuple.of(p[0], p[1], p[2], p[3], p[4]);
      case 6 -> Tuple.of(p[0], p[1], p[2], p[3], p[4], p[5]);
      case 7 -> Tuple.of(p[0], p[1], p[2], p[3], p[4], p[5], p[6]);
      default -> Tuple.of(p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7]);
    };
  }
}
