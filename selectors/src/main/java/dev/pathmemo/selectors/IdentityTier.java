package dev.pathmemo.selectors;

import dev.pathmemo.cache.WeakIdentityTable;
import dev.pathmemo.tracker.recording.Arguments;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.run.Outcome;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The outcomes of all inputs that are still alive, by identity.
 *
 * <p>Plain values cannot serve as weak keys: shared boxes and enums never die, and equal strings
 * are different instances. So each combination of objects has one entry, for the values it last
 * came with, and an input with no object in it has none.
 */
final class IdentityTier<R extends @Nullable Object> {
  /** Takes an object's place among the values of an entry, which must not refer to it. */
  private static final Object OBJECT = new Object();

  @SuppressWarnings("ArrayRecordComponent")
  private record WithValues<R extends @Nullable Object>(@Nullable Object[] values, Kept<R> kept)
      implements Kept<R> {
    @Override
    public @Nullable Outcome<R> get() {
      return kept.get();
    }
  }

  private final WeakIdentityTable<Kept<R>> table = new WeakIdentityTable<>();

  @Nullable Outcome<R> get(@Nullable Object input) {
    if (input instanceof Arguments arguments) {
      Object[] objects = objectsOf(arguments);
      return objects.length > 0
              && table.getAll(objects) instanceof WithValues<R> entry
              && hasValues(arguments, entry.values)
          ? entry.get()
          : null;
    }
    Kept<R> kept = input == null || Values.isValue(input) ? null : table.get(input);
    return kept == null ? null : kept.get();
  }

  void put(@Nullable Object input, Kept<R> kept) {
    if (input instanceof Arguments arguments) {
      Object[] objects = objectsOf(arguments);
      if (objects.length > 0) {
        @Nullable Object[] values = new Object[arguments.count()];
        Arrays.setAll(values, i -> valueAt(arguments, i));
        table.putAll(objects, new WithValues<>(values, kept));
      }
    } else if (input != null && !Values.isValue(input)) {
      table.put(input, kept);
    }
  }

  void clear() {
    table.clear();
  }

  private static Object[] objectsOf(Arguments arguments) {
    Object[] objects = new Object[arguments.count()];
    int count = 0;
    for (int i = 0; i < objects.length; i++) {
      Object argument = arguments.get(i);
      if (!Values.isValue(argument)) {
        objects[count++] = argument;
      }
    }
    return count == objects.length ? objects : Arrays.copyOf(objects, count);
  }

  private static boolean hasValues(Arguments arguments, @Nullable Object[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Values.same(values[i], valueAt(arguments, i))) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Object valueAt(Arguments arguments, int index) {
    Object argument = arguments.get(index);
    return Values.isValue(argument) ? argument : OBJECT;
  }
}
