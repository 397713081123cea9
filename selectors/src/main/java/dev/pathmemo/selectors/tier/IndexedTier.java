package dev.pathmemo.selectors.tier;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.cache.Recency;
import dev.pathmemo.tracker.caching.Outcome;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The path tier of any size above 1. Entries are grouped by their {@link Fingerprints fingerprint},
 * so a call compares only with those that have its value arguments.
 *
 * <p>Only adding and clearing take the lock. Comparisons can run user code, and happen outside it.
 */
final class IndexedTier<R extends @Nullable Object> extends PathTier<R> {
  private static final class Slot<R extends @Nullable Object> extends Recency.Item {
    final Integer fingerprint;
    volatile Entry<R> entry;

    Slot(Integer fingerprint, Entry<R> entry) {
      this.fingerprint = fingerprint;
      this.entry = entry;
    }
  }

  /** Each group is an unchanging list, most recently used first. */
  private final Map<Integer, AtomicReference<List<Slot<R>>>> groups = new ConcurrentHashMap<>();

  private final Recency<Slot<R>> recency;

  IndexedTier(int size) {
    recency = new Recency<>(size);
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
      Slot<R> evicted = recency.add(slot);
      groups
          .computeIfAbsent(slot.fingerprint, unused -> new AtomicReference<>(List.of()))
          .updateAndGet(group -> withFirst(slot, group));
      latest = entry;
      if (evicted == null) {
        return null;
      }
      if (requireNonNull(groups.get(evicted.fingerprint))
          .updateAndGet(group -> without(evicted, group))
          .isEmpty()) {
        groups.remove(evicted.fingerprint);
      }
      return evicted.entry;
    }
  }

  @Override
  public synchronized void clear() {
    groups.clear();
    recency.clear();
    latest = null;
  }

  private List<Slot<R>> slotsFor(@Nullable Object input) {
    int ofValues = Fingerprints.ofValues(input);
    int withIds = Fingerprints.withIds(input, ofValues);
    List<Slot<R>> narrow = groupOf(withIds);
    List<Slot<R>> wide = withIds == ofValues ? List.of() : groupOf(ofValues);
    return wide.isEmpty() ? narrow : Stream.concat(narrow.stream(), wide.stream()).toList();
  }

  private List<Slot<R>> groupOf(int fingerprint) {
    AtomicReference<List<Slot<R>>> group = groups.get(fingerprint);
    return group == null ? List.of() : requireNonNull(group.get());
  }

  private void use(Slot<R> slot, Entry<R> entry) {
    Entry<R> before = latest;
    AtomicReference<List<Slot<R>>> group = groups.get(slot.fingerprint);
    List<Slot<R>> slots = group == null ? List.of() : requireNonNull(group.get());
    int place = slots.indexOf(slot);
    // Another thread may have evicted the slot since it was found.
    if (before == null || group == null || place < 0) {
      return;
    }
    slot.entry = entry;
    recency.touch(slot);
    replaceLatest(before, entry);
    if (place > 0) {
      // The order within a group only shortens searches, so it may lose a race.
      boolean unused = group.compareAndSet(slots, withFirst(slot, slots));
    }
  }

  private List<Slot<R>> withFirst(Slot<R> slot, List<Slot<R>> group) {
    return Stream.concat(Stream.of(slot), without(slot, group).stream()).toList();
  }

  private List<Slot<R>> without(Slot<R> slot, List<Slot<R>> group) {
    return group.stream().filter(other -> other != slot).toList();
  }
}
