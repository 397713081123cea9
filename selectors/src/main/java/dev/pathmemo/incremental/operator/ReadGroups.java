package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.tracker.caching.Reads;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The different ways in which a function's rows have read the state. Rows that read alike, such as
 * those of one user, share a group, and a change of the state is compared once for each group.
 *
 * <p>All versions of a stage share one of these, and only add to it. A group that no row is in any
 * more does no harm, and is left behind when such groups have become many.
 */
final class ReadGroups {
  private static final int SPARE = 64;

  private final Map<Reads, Reads> groups = new ConcurrentHashMap<>();
  private final int limit;

  ReadGroups() {
    this.limit = SPARE;
  }

  private ReadGroups(Rope rows) {
    Set<Object> live = Collections.newSetFromMap(new IdentityHashMap<>());
    rows.forEachLeaf((leaf, start) -> Collections.addAll(live, leaf));
    live.forEach(group -> groups.put((Reads) group, (Reads) group));
    // The scan is paid for by the rows that run before the next.
    this.limit = 2 * groups.size() + rows.size() / 16 + SPARE;
  }

  /** Returns the group for these reads, which is the argument if it is a new one. */
  Reads groupFor(Reads reads) {
    Reads known = groups.get(reads);
    return known != null ? known : groups.computeIfAbsent(reads, fresh -> fresh);
  }

  /** Returns these groups, or only those of the given rows. */
  ReadGroups tidied(Rope rows) {
    return groups.size() > limit ? new ReadGroups(rows) : this;
  }

  /** Finds the rows whose reads of the state have changed, in ascending order. */
  int[] outdated(Rope rows, @Nullable Object before, @Nullable Object after) {
    Set<Object> changed = Collections.newSetFromMap(new IdentityHashMap<>(4));
    for (Reads group : groups.keySet()) {
      if (!group.agree(before, after)) {
        changed.add(group);
      }
    }
    IntStream.Builder found = IntStream.builder();
    Object sole = changed.size() == 1 ? changed.iterator().next() : null;
    if (!changed.isEmpty()) {
      rows.forEachLeaf(
          (leaf, start) -> {
            for (int i = 0; i < leaf.length; i++) {
              if (sole == null ? changed.contains(leaf[i]) : leaf[i] == sole) {
                found.add(start + i);
              }
            }
          });
    }
    return found.build().toArray();
  }
}
