package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.structure.Contents;
import dev.pathmemo.incremental.structure.Entries;
import dev.pathmemo.tracker.caching.Inputs;
import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stages that a view of a size above 1 keeps for several inputs, such as those of its tenants.
 * A new input goes on from those whose collection begins with the same elements. All are held
 * softly.
 */
final class Memories {
  private static final int SAMPLED = 8;

  /** Of those that share an element, as for several searches in one list, so many are compared. */
  private static final int CANDIDATES = 8;

  /** A memory, with the hashes of its collection's first elements. */
  static final class Slot {
    private final SoftReference<Memory> memory;
    private final List<Integer> sample;

    private Slot(Memory memory, List<Integer> sample) {
      this.memory = new SoftReference<>(memory);
      this.sample = sample;
    }
  }

  /** A memory to go on from. */
  record Choice(Slot slot, Memory memory) {}

  private final int most;

  /** The oldest first. */
  private final Set<Slot> slots = new LinkedHashSet<>();

  /** The newest first. */
  private final Map<Integer, Deque<Slot>> byElement = new HashMap<>();

  Memories(int most) {
    this.most = most;
  }

  static List<Integer> sampleOf(Object collection, Contents contents) {
    return Arrays.stream(contents.of(collection, SAMPLED))
        // A map may make its entries anew each time.
        .map(
            each ->
                contents == Contents.ENTRIES
                    ? Entries.copyOf(each).getValue()
                    : each instanceof Map.Entry<?, ?> entry ? entry.getValue() : each)
        .map(Inputs::hashOfSame)
        .distinct()
        .toList();
  }

  /** Returns null if none has any of the sample. */
  @Nullable Choice nearest(List<Integer> sample, @Nullable Object state) {
    Choice best = null;
    long bestScore = 0;
    for (Map.Entry<Slot, Integer> candidate : sharing(sample).entrySet()) {
      Memory memory = candidate.getKey().memory.get();
      if (memory != null) {
        long score = ((long) candidate.getValue() << Integer.SIZE) - memory.distanceTo(state);
        if (score > bestScore) {
          best = new Choice(candidate.getKey(), memory);
          bestScore = score;
        }
      }
    }
    return best;
  }

  /** Takes the one that the new memory makes needless, if any. */
  synchronized void add(Memory memory, List<Integer> sample, @Nullable Slot replaced) {
    Slot slot = new Slot(memory, sample);
    slots.add(slot);
    sample.forEach(
        hash -> byElement.computeIfAbsent(hash, unused -> new ArrayDeque<>(2)).addFirst(slot));
    if (replaced != null) {
      remove(replaced);
    }
    if (slots.size() > most) {
      remove(slots.iterator().next());
    }
  }

  /** Counts how much of a sample each has. */
  private synchronized Map<Slot, Integer> sharing(List<Integer> sample) {
    Map<Slot, Integer> counts = new LinkedHashMap<>();
    for (Integer hash : sample) {
      Stream.ofNullable(byElement.get(hash))
          .flatMap(Deque::stream)
          .limit(CANDIDATES)
          .forEach(slot -> counts.merge(slot, 1, Integer::sum));
    }
    return counts;
  }

  private void remove(Slot slot) {
    if (slots.remove(slot)) {
      for (Integer hash : slot.sample) {
        byElement.computeIfPresent(
            hash,
            (unused, others) ->
                others.removeLastOccurrence(slot) && others.isEmpty() ? null : others);
      }
    }
  }
}
