package dev.pathmemo.tracker.graph;

import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Members;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether two results of one function agree. It is {@code equals}, made to see into arrays
 * and into classes that do not define it. What cannot be looked into is taken to agree.
 */
public final class Equivalence {
  private record Pair(@Nullable Object first, @Nullable Object second) {}

  private Equivalence() {}

  public static boolean holds(@Nullable Object first, @Nullable Object second) {
    Deque<Pair> pending = new ArrayDeque<>(List.of(new Pair(first, second)));
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    while (!pending.isEmpty()) {
      Pair pair = pending.pop();
      Object a = StandIn.unwrap(pair.first);
      Object b = StandIn.unwrap(pair.second);
      if (Objects.deepEquals(a, b)) {
        continue;
      }
      if (a == null || b == null || Values.isValue(a) || a.getClass() != b.getClass()) {
        return false;
      }
      @Nullable Object[] left = partsOf(a);
      @Nullable Object[] right = partsOf(b);
      if (left == null || right == null || !seen.add(a)) {
        continue;
      }
      if (left.length != right.length || (left.length == 0 && hasOwnEquality(a))) {
        return false;
      }
      for (int i = 0; i < left.length; i++) {
        pending.push(new Pair(left[i], right[i]));
      }
    }
    return true;
  }

  private static @Nullable Object @Nullable [] partsOf(Object object) {
    Class<?> type = object.getClass();
    Fields fields = Libraries.container(type) != null || type.isHidden() ? null : Fields.of(type);
    if (fields == null) {
      return object instanceof CharSequence
          ? new Object[] {object.toString()}
          : Holders.of(type).parts(object);
    }
    return IntStream.range(0, fields.all().size())
        .filter(i -> !Modifier.isTransient(fields.all().get(i).getModifiers()))
        .mapToObj(i -> fields.getters().get(object, i))
        .toArray();
  }

  private static boolean hasOwnEquality(Object object) {
    return object.getClass().isArray()
        || Members.overrides(object.getClass(), "equals", Object.class);
  }
}
