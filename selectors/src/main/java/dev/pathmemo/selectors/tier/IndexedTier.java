package dev.pathmemo.selectors.tier;

import dev.pathmemo.cache.BoundedMap;
import dev.pathmemo.tracker.caching.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The path tier of any size above 1. Entries are grouped by their {@link Fingerprints fingerprint},
 * so a call compares only with those that have its value arguments.
 *
 * <p>The lock guards the two maps. Comparisons can run user code, and happen outside it.
 */
final class IndexedTier<R extends @Nullable Object> extends PathTier<R> {
  private static final class Slot<R extends @Nullable Object> {
    final Integer fingerprint;
    volatile Entry<R> entry;

    Slot(Integer fingerprint, Entry<R> entry) {
      this.fingerprint = fingerprint;
      this.entry = entry;
    }
  }

  /** Each group is an unchanging list, most recently used first. */
  private final Map<Integer, List<Slot<R>>> groups = new ConcurrentHashMap<>();

  private final BoundedMap<Slot<R>, Slot<R>> byRecency;

  /** Passes an evicted entry from the map to {@link #add}, under the lock. */
  private @Nullable Entry<R> evicted;

  IndexedTier(int size) {
    byRecency = BoundedMap.leastRecentlyUsed(size, (slot, same) -> evict(slot));
  }

  @Override
  public Lookup<R> find(@Nullable Object input) {
    Miss<R> miss = null;
    for (Slot<R> slot : slotsFor(input)) {
      Entry<R> entry = slot.entry;
      // Only the first difference is described.
      Outcome.Change change = miss == null ? entry.outcome().change(entry.baseline(), input) : null;
      if (change != null) {
        miss = new Miss<>(entry, change, false);
      } else if (miss == null || entry.outcome().matches(entry.baseline(), input)) {
        Entry<R> moved = entry.movedTo(input);
        use(slot, moved);
        return moved;
      }
    }
    return miss == null ? new Miss<>(null, null, latest == null) : miss;
  }

  @Override
  public List<Entry<R>> candidates(@Nullable Object input) {
    return slotsFor(input).stream().map(slot -> slot.entry).toList();
  }

  @Override
  public void noteUse(@Nullable Object input, Outcome<R> outcome) {
    for (Slot<R> slot : slotsFor(input)) {
      Entry<R> entry = slot.entry;
      if (entry.outcome().isSameAs(outcome)) {
        use(slot, entry);
        return;
      }
    }
  }

  @Override
  public @Nullable Entry<R> add(Entry<R> entry) {
    Slot<R> slot = new Slot<>(Fingerprints.toFile(entry.baseline(), entry.outcome()), entry);
    synchronized (this) {
      regroup(slot, true);
      byRecency.put(slot, slot);
      latest = entry;
      Entry<R> gone = evicted;
      evicted = null;
      return gone;
    }
  }

  @Override
  public synchronized void clear() {
    groups.clear();
    byRecency.clear();
    latest = null;
  }

  private List<Slot<R>> slotsFor(@Nullable Object input) {
    int ofValues = Fingerprints.ofValues(input);
    int withIds = Fingerprints.withIds(input, ofValues);
    List<Slot<R>> narrow = groups.getOrDefault(withIds, List.of());
    List<Slot<R>> wide = withIds == ofValues ? null : groups.get(ofValues);
    return wide == null ? narrow : Stream.concat(narrow.stream(), wide.stream()).toList();
  }

  private synchronized void use(Slot<R> slot, Entry<R> entry) {
    // Another thread may have evicted the slot since it was found.
    if (byRecency.get(slot) != null) {
      slot.entry = entry;
      latest = entry;
      if (groups.getOrDefault(slot.fingerprint, List.of(slot)).get(0) != slot) {
        regroup(slot, true);
      }
    }
  }

  private void evict(Slot<R> slot) {
    evicted = slot.entry;
    regroup(slot, false);
  }

  /** Takes a slot out of its group, or puts it in front. */
  private void regroup(Slot<R> slot, boolean inFront) {
    List<Slot<R>> group = new ArrayList<>(groups.getOrDefault(slot.fingerprint, List.of()));
    group.remove(slot);
    if (inFront) {
      group.add(0, slot);
    }
    if (group.isEmpty()) {
      groups.remove(slot.fingerprint);
    } else {
      groups.put(slot.fingerprint, List.copyOf(group));
    }
  }
}
