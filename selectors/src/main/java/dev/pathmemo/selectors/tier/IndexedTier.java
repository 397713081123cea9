package dev.pathmemo.selectors.tier;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.cache.Cached;
import dev.pathmemo.cache.Recency;
import dev.pathmemo.tracker.caching.Nesting;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Outcome.Retention;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The path tier of any size above 1. Entries are grouped by their {@link Fingerprints fingerprint},
 * so a call compares only with those that have its value arguments. Where many share one, as rows
 * do that are read in part, the further ones are grouped by what was read. Only the latest entry
 * keeps its input alive.
 *
 * <p>Only adding and clearing take the lock. Comparisons can run user code, and happen outside it.
 */
final class IndexedTier<R extends @Nullable Object> extends PathTier<R> {
  private static final int CROWD = 4;
  private static final int MOST_SIEVES = 16;

  /** Each group is an unchanging list, most recently used first. */
  private final Map<Integer, AtomicReference<List<Slot<R>>>> groups = new ConcurrentHashMap<>();

  /** Each way in which entries have been grouped by what was read. A call tries them all. */
  private final CopyOnWriteArrayList<ToIntFunction<@Nullable Object>> sieves =
      new CopyOnWriteArrayList<>();

  private final Recency<Slot<R>> recency;

  /** The slots whose results hold the state of the latest call. They are let go with it. */
  private final Set<Slot<R>> ofLatestState = ConcurrentHashMap.newKeySet();

  private volatile WeakInput lastInput = WeakInput.NONE;

  IndexedTier(int size) {
    recency = new Recency<>(size);
  }

  @Override
  public Lookup<R> find(@Nullable Object input) {
    Miss<R> miss = null;
    for (Slot<R> slot : slotsFor(input)) {
      Outcome<R> outcome = slot.outcome();
      Cached<@Nullable Object> known = slot.known();
      if (outcome == null || known == null) {
        continue;
      }
      // Only the first difference is described.
      Outcome.Change change = miss == null ? outcome.change(known.value(), input) : null;
      if (change != null) {
        miss = new Miss<>(slot, change, false);
      } else if (miss == null || outcome.matches(known.value(), input)) {
        Entry<R> moved = slot.entryFor(input, outcome);
        slot.moveTo(weakly(input));
        pin(slot, moved);
        use(slot, moved);
        return moved;
      }
    }
    return miss == null ? new Miss<>(null, null, latest == null) : miss;
  }

  @Override
  public List<Outcome<R>> candidates(@Nullable Object input) {
    return slotsFor(input).stream().flatMap(slot -> Stream.ofNullable(slot.outcome())).toList();
  }

  @Override
  public void noteUse(@Nullable Object input, Outcome<R> outcome) {
    for (Slot<R> slot : slotsFor(input)) {
      Outcome<R> known = slot.outcome();
      if (known != null && known.isSameAs(outcome)) {
        WeakInput unused = weakly(input);
        use(slot, Entry.of(input, outcome));
        return;
      }
    }
  }

  @Override
  public @Nullable Fingerprinted add(Entry<R> entry) {
    Slot<R> slot = new Slot<>(entry, weakly(entry.baseline()), groupFor(entry));
    synchronized (this) {
      pin(slot, entry);
      Slot<R> evicted = recency.add(slot);
      groups
          .computeIfAbsent(slot.group, unused -> new AtomicReference<>(List.of()))
          .updateAndGet(group -> withFirst(slot, group));
      latest = entry;
      if (evicted != null) {
        ofLatestState.remove(evicted);
        if (requireNonNull(groups.get(evicted.group))
            .updateAndGet(group -> without(evicted, group))
            .isEmpty()) {
          groups.remove(evicted.group);
        }
      }
      return evicted;
    }
  }

  @Override
  public synchronized void clear() {
    groups.clear();
    sieves.clear();
    recency.clear();
    ofLatestState.clear();
    latest = null;
  }

  private WeakInput weakly(@Nullable Object input) {
    WeakInput before = lastInput;
    WeakInput now = before.followedBy(input);
    lastInput = now;
    if (!ofLatestState.isEmpty() && !before.beginsLike(now)) {
      for (Iterator<Slot<R>> each = ofLatestState.iterator(); each.hasNext(); each.remove()) {
        each.next().pin(null);
      }
    }
    return now;
  }

  private void pin(Slot<R> slot, Entry<R> entry) {
    Outcome<R> outcome = entry.outcome();
    if (outcome.retention() == Retention.INPUT) {
      slot.pin(outcome.result());
      if (outcome.mayHoldFirstOf(entry.baseline())) {
        ofLatestState.add(slot);
      }
    }
  }

  private int groupFor(Entry<R> entry) {
    int usual = Fingerprints.toFile(entry.baseline(), entry.outcome());
    ToIntFunction<@Nullable Object> sieve =
        groupOf(usual).size() < CROWD ? null : entry.outcome().sieve();
    if (sieve != null && sieves.size() < MOST_SIEVES) {
      sieves.addIfAbsent(sieve);
    }
    return sieve != null && sieves.contains(sieve) ? hash(sieve, entry.baseline()) : usual;
  }

  private static int hash(ToIntFunction<@Nullable Object> sieve, @Nullable Object input) {
    return Nesting.unrecorded(() -> sieve.applyAsInt(input));
  }

  private List<Slot<R>> slotsFor(@Nullable Object input) {
    List<Slot<R>> found = List.of();
    for (ToIntFunction<@Nullable Object> sieve : sieves) {
      found = join(found, groupOf(hash(sieve, input)));
    }
    int ofValues = Fingerprints.ofValues(input);
    int withIds = Fingerprints.withIds(input, ofValues);
    found = join(found, groupOf(withIds));
    return withIds == ofValues ? found : join(found, groupOf(ofValues));
  }

  private List<Slot<R>> join(List<Slot<R>> first, List<Slot<R>> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    List<Slot<R>> both = new ArrayList<>(first.size() + second.size());
    both.addAll(first);
    both.addAll(second);
    return both;
  }

  private List<Slot<R>> groupOf(int fingerprint) {
    AtomicReference<List<Slot<R>>> group = groups.get(fingerprint);
    return group == null ? List.of() : requireNonNull(group.get());
  }

  private void use(Slot<R> slot, Entry<R> entry) {
    Entry<R> before = latest;
    AtomicReference<List<Slot<R>>> group = groups.get(slot.group);
    List<Slot<R>> slots = group == null ? List.of() : requireNonNull(group.get());
    int place = slots.indexOf(slot);
    // Another thread may have evicted the slot since it was found.
    if (before == null || group == null || place < 0) {
      return;
    }
    recency.touch(slot);
    replaceLatest(before, entry);
    if (place > 0) {
      // The order within a group only shortens searches, so it may lose a race.
      boolean unused = group.compareAndSet(slots, withFirst(slot, slots));
    }
  }

  private List<Slot<R>> withFirst(Slot<R> slot, List<Slot<R>> group) {
    return join(List.of(slot), without(slot, group));
  }

  private List<Slot<R>> without(Slot<R> slot, List<Slot<R>> group) {
    List<Slot<R>> rest = new ArrayList<>(group);
    rest.remove(slot);
    return rest;
  }
}
