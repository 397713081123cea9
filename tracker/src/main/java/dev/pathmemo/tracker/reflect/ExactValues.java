package dev.pathmemo.tracker.reflect;

import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The plain values that a function may compare with {@code ==}, so that an equal one is not the
 * same to it.
 */
public final class ExactValues {
  public static final ExactValues ALL = new ExactValues(List.of(Object.class));

  /** Single values, and classes that stand for all of theirs. */
  private final List<Object> members;

  private ExactValues(List<Object> members) {
    this.members = members;
  }

  /** Returns null for none. */
  public static @Nullable ExactValues of(Collection<Object> members) {
    return members.isEmpty() ? null : new ExactValues(List.copyOf(members));
  }

  public static @Nullable ExactValues union(
      @Nullable ExactValues first, @Nullable ExactValues second) {
    if (first == null || second == null || first == second) {
      return first == null ? second : first;
    }
    Set<Object> all = Collections.newSetFromMap(new IdentityHashMap<>());
    all.addAll(first.members);
    return all.addAll(second.members) ? of(all) : first;
  }

  /** Whether two that are {@linkplain Values#same the same} to other code can be told apart. */
  public boolean tellApart(@Nullable Object first, @Nullable Object second) {
    if (first != second && first instanceof Optional<?> a && second instanceof Optional<?> b) {
      return tellApart(a.orElse(null), b.orElse(null));
    }
    return first != second
        && members.stream()
            .anyMatch(
                member ->
                    member instanceof Class<?> type
                        ? type.isInstance(first)
                        : member == first || member == second);
  }
}
