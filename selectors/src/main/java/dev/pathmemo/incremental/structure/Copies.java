package dev.pathmemo.incremental.structure;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.tracker.caching.Inputs;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Puts an element that has just left in place of a new copy of it, so that nothing after has to
 * change.
 */
public final class Copies {
  private static final int FEW = 4;

  @SuppressWarnings("ArrayRecordComponent")
  private record Place(@Nullable Object[] array, int index) {}

  private Copies() {}

  /**
   * Changes the inserted arrays in place.
   *
   * @param isCopy takes an original and a candidate, and must compare every field, whatever {@code
   *     equals} says
   */
  public static void replaceByOriginals(List<Splice> splices, BiPredicate<Object, Object> isCopy) {
    if (splices.size() == 1
        && splices.get(0).removed().length == 1
        && splices.get(0).inserted().length == 1) {
      Object old = splices.get(0).removed()[0];
      Object fresh = splices.get(0).inserted()[0];
      if (old != null && fresh != null && !Inputs.isValue(fresh) && isCopy.test(old, fresh)) {
        splices.get(0).inserted()[0] = old;
      }
      return;
    }
    for (Splice splice : splices) {
      if (splice.inserted().length > 0) {
        replaceAll(splices, isCopy);
        return;
      }
    }
  }

  private static void replaceAll(List<Splice> splices, BiPredicate<Object, Object> isCopy) {
    Pool gone = Pool.of(splices);
    if (gone.size() == 0) {
      return;
    }
    List<Place> fresh = new ArrayList<>();
    for (Splice splice : splices) {
      for (int i = 0; i < splice.inserted().length; i++) {
        if (gone.take(splice.inserted()[i]) < 0 && !Inputs.isValue(splice.inserted()[i])) {
          fresh.add(new Place(splice.inserted(), i));
        }
      }
    }
    boolean few = gone.size() <= FEW && fresh.size() <= FEW;
    Map<@Nullable Object, Deque<Object>> left = new HashMap<>();
    for (int i = 0; !fresh.isEmpty() && i < gone.size(); i++) {
      Object element = gone.get(i);
      if (element != null && !gone.isTaken(i) && !Inputs.isValue(element)) {
        left.computeIfAbsent(few ? null : element, unused -> new ArrayDeque<>(1)).add(element);
      }
    }
    for (int i = 0; !left.isEmpty() && i < fresh.size(); i++) {
      Place place = fresh.get(i);
      Object copy = requireNonNull(place.array[place.index]);
      Deque<Object> candidates = left.get(few ? null : copy);
      Object original = candidates == null ? null : takeOriginal(candidates, copy, isCopy);
      if (original != null) {
        place.array[place.index] = original;
      }
    }
  }

  /** Gives up early, or a class that calls most things equal would take quadratic time. */
  private static @Nullable Object takeOriginal(
      Deque<Object> candidates, Object copy, BiPredicate<Object, Object> isCopy) {
    Iterator<Object> each = candidates.iterator();
    for (int tries = 0; tries < FEW && each.hasNext(); tries++) {
      Object candidate = each.next();
      if (isCopy.test(candidate, copy)) {
        each.remove();
        return candidate;
      }
    }
    return null;
  }
}
