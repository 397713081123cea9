package dev.pathmemo.tracker.graph;

import dev.pathmemo.tracker.bytecode.Types;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Getters;
import dev.pathmemo.tracker.reflect.Statics;
import dev.pathmemo.tracker.weaving.AgentStatus;
import dev.pathmemo.tracker.weaving.JdkInternals;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Reads what the functions and containers that a selector has hold at this moment. */
public final class Contents {
  private Contents() {}

  public static boolean isFunction(Class<?> type) {
    return type.isHidden() || Types.isFunction(type);
  }

  /** What a lambda or another function holds, or null if it is none or cannot be opened. */
  public static @Nullable Object @Nullable [] ofFunction(Object object) {
    Class<?> type = object.getClass();
    if (!isFunction(type)) {
      return null;
    }
    Fields fields = Fields.of(type);
    Getters getters =
        fields != null
            ? fields.getters()
            : AgentStatus.isConnected() ? JdkInternals.gettersOf(type) : null;
    return getters != null
        ? getters.getAll(object)
        : Comparators.canOpen(type) ? Comparators.partsOf(object) : null;
  }

  /** What a comparator holds, through the lambdas that it is made of; or null if one is closed. */
  static @Nullable Object @Nullable [] ofComparator(Object comparator) {
    List<@Nullable Object> parts = new ArrayList<>();
    // A lambda can capture only what is older than itself, so this ends.
    Deque<Object> functions = new ArrayDeque<>(List.of(comparator));
    while (!functions.isEmpty()) {
      @Nullable Object[] captures = ofFunction(functions.remove());
      if (captures == null) {
        return null;
      }
      for (Object capture : captures) {
        if (capture != null && capture.getClass().isHidden()) {
          functions.add(capture);
        } else {
          parts.add(capture);
        }
      }
    }
    return parts.toArray();
  }

  /** A field's value, or {@link Statics#CLOSED}, or {@link Statics#NOT_YET}. */
  public static @Nullable Object ofField(Object owner, Field field) {
    if (Modifier.isStatic(field.getModifiers())) {
      return Statics.valueOf(field);
    }
    try {
      if (field.trySetAccessible()) {
        return field.get(owner);
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("Cannot read the accessible field " + field, e);
    }
    int index = Fields.declaredBy(owner.getClass()).indexOf(field);
    @Nullable Object[] parts = index < 0 ? null : ofFunction(owner);
    return parts == null ? Statics.CLOSED : parts[index];
  }

  /** What a container holds as one of so many type arguments, or else {@link Statics#CLOSED}. */
  public static @Nullable Object[] ofContainer(Object object, int index, int arguments) {
    Container container = Libraries.container(object.getClass());
    List<@Nullable Object> parts = new ArrayList<>();
    try {
      if (object instanceof Object[] array) {
        return array.clone();
      } else if (object instanceof AtomicReference<?> holder) {
        parts.add(holder.get());
      } else if (object instanceof Iterable<?> elements && arguments == 1) {
        elements.forEach(parts::add);
      } else if (container != null) {
        (index == 0 ? container.keys(object) : container.elements(object))
            .forEachRemaining(parts::add);
      } else {
        @Nullable Object[] slots = Holders.of(object.getClass()).parts(object);
        parts.add(slots == null ? Statics.CLOSED : index < slots.length ? slots[index] : null);
      }
    } catch (RuntimeException changedByAnotherThread) {
      return new Object[] {Statics.CLOSED};
    }
    return parts.toArray();
  }
}
