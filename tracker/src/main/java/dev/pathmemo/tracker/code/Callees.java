package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.reflect.Fields;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the functions inside the selectors and memoizers that one function has. */
final class Callees {
  /** These hold results and bookkeeping, which may be large and lead to no function of ours. */
  private static final Pattern CACHES =
      Pattern.compile(".*\\.(cache|tier|explain|structure|tracker\\.(?!caching$)\\w+)");

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Returns the functions in an object of pathmemo's that no earlier call has returned. */
  List<Object> functionsIn(Object ours) {
    List<Object> functions = new ArrayList<>();
    Deque<Object> pending = new ArrayDeque<>(List.of(ours));
    while (!pending.isEmpty()) {
      Object next = pending.remove();
      Class<?> host = Lambdas.hostOf(next.getClass());
      if (!seen.add(next)) {
        continue;
      }
      if (next instanceof List<?> list) {
        addAll(list.toArray(), pending);
      } else if (next instanceof Object[] array) {
        addAll(array, pending);
      } else if (Provenance.of(host == null ? next.getClass() : host) == Provenance.PATHMEMO) {
        addFields(next, pending);
      } else if (Surroundings.isFunction(next)) {
        functions.add(next);
      }
    }
    return functions;
  }

  private static void addFields(Object ours, Deque<Object> pending) {
    Class<?> type = ours.getClass();
    Fields fields = CACHES.matcher(type.getPackageName()).matches() ? null : Fields.of(type);
    for (int i = 0; fields != null && i < fields.all().size(); i++) {
      Object part = mayLeadToFunction(fields.all().get(i)) ? fields.getters().get(ours, i) : null;
      if (part != null) {
        pending.add(part);
      }
    }
  }

  private static boolean mayLeadToFunction(Field field) {
    Class<?> type = field.getType();
    return Modifier.isFinal(field.getModifiers())
        && (Types.isFunction(type)
            || type == List.class
            || type.isArray()
            || Provenance.of(type) == Provenance.PATHMEMO);
  }

  private static void addAll(@Nullable Object[] parts, Deque<Object> pending) {
    for (Object part : parts) {
      if (part != null) {
        pending.add(part);
      }
    }
  }
}
