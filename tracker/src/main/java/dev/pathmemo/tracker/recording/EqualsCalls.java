package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.usage.Usage;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The pairs that a hand-written {@code equals} is asked about. It may say no to two objects that
 * agree in all that it reads, as an entity with no id does, and then says yes once they have become
 * one. So each must be replaced only by an equal object, unless a value has told them apart.
 */
final class EqualsCalls {
  private @Nullable Object first;
  private @Nullable Object second;

  /** Hears that {@code equals} begins, for two objects of one class. */
  void note(Object receiver, Object argument, Recording run) {
    settle(run);
    first = receiver;
    second = argument;
  }

  /** Judges the last pair by what has been read so far. */
  void settle(Recording run) {
    Object a = first;
    Object b = second;
    first = null;
    second = null;
    if (a == null || b == null) {
      return;
    }
    int[] numbers = {run.table.find(a), run.table.find(b)};
    long read = fieldsRead(numbers[0], run) & fieldsRead(numbers[1], run);
    if ((numbers[0] | numbers[1]) != 0 && !differInAValue(a, b, read)) {
      for (int number : numbers) {
        if (number != 0) {
          run.nodeAt(number).dependOn(Usage.EQUAL);
        }
      }
    }
  }

  /** An object from outside the input stays as it is in all its fields. */
  private static long fieldsRead(int number, Recording run) {
    long ofNode = run.table.nodeAt(number) instanceof WovenNode node ? node.mask : 0;
    return number == 0 ? -1 : run.table.masks[number] | ofNode;
  }

  private static boolean differInAValue(Object a, Object b, long read) {
    Fields fields = Fields.of(a.getClass());
    for (int i = 0; fields != null && i < Math.min(Long.SIZE, fields.all().size()); i++) {
      if ((read >>> i & 1) != 0 && Modifier.isFinal(fields.all().get(i).getModifiers())) {
        Object value = fields.getters().get(a, i);
        if (Values.isValue(value) && !Values.same(value, fields.getters().get(b, i))) {
          return true;
        }
      }
    }
    return false;
  }
}
