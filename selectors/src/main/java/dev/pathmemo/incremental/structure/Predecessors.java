package dev.pathmemo.incremental.structure;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.tracker.caching.Elements;
import dev.pathmemo.tracker.caching.Inputs;
import dev.pathmemo.tracker.caching.Nesting;
import dev.pathmemo.tracker.caching.Versions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds, for each element that comes to a {@code mapEach}, an old one that differs from it only in
 * what its row did not read. It is asked in the order of the elements.
 */
public final class Predecessors {
  /** How many of those that have left are tried on either side of a guess. */
  private static final int TRIES = 8;

  private final Elements usages;

  /** The old elements from the first change to the last. The indexes below are into these. */
  private final @Nullable Object[] span;

  private final int start;
  private final Pool same;

  /** Those that have left, and also duplicates of those that stay. */
  private final int[] gone;

  // These two and the guess give places among those that are gone.
  private final Map<@Nullable Object, Integer> byKey = new HashMap<>();
  private final Map<Integer, List<Integer>> byHash = new HashMap<>();

  /** Edits keep their order, so the best guess is the one after the last that was replaced. */
  private int guess;

  /** Takes the changes of a collection, its old version if any, and the old keys of a map. */
  public Predecessors(
      List<Splice> splices,
      @Nullable Object before,
      boolean asValues,
      @Nullable Object[] keys,
      Elements usages) {
    this.usages = usages;
    start = splices.isEmpty() ? 0 : splices.get(0).at();
    span =
        splices.size() <= 1
            ? Splice.allRemoved(splices)
            : Arrays.copyOfRange(
                Versions.elementsOf(requireNonNull(before), asValues),
                start,
                splices.get(splices.size() - 1).end());
    same = new Pool(span, 0, span.length, Sameness.VALUE);
    gone = findGone(splices);
    for (int i = 0; asValues && i < gone.length; i++) {
      byKey.put(keys[start + gone[i]], i);
    }
  }

  /** Returns the old index of a row that is right for an element, or -1. */
  public int find(@Nullable Object element, @Nullable Object key) {
    int moved = same.find(element);
    if (moved >= 0 && fits(moved, element)) {
      return start + moved;
    }
    guess = byKey.getOrDefault(key, guess);
    for (int attempt = 0; attempt <= 2 * TRIES; attempt++) {
      int place = guess + (attempt % 2 == 0 ? attempt / 2 : -(attempt + 1) / 2);
      if (place >= 0 && place < gone.length && fits(gone[place], element)) {
        return take(place);
      }
    }
    // A reloaded element may lie far from the guess.
    for (int place : gone.length > TRIES ? placesLike(element) : List.<Integer>of()) {
      if (fits(gone[place], element)) {
        return take(place);
      }
    }
    return -1;
  }

  /** For an element that has no row: returns the old index of the one that it replaces, or -1. */
  public int replaceNext() {
    return guess < gone.length ? take(guess) : -1;
  }

  private int take(int place) {
    guess = place + 1;
    return start + gone[place];
  }

  private boolean fits(int index, @Nullable Object element) {
    return span[index] == element || usages.matches(start + index, span[index], element);
  }

  private int[] findGone(List<Splice> splices) {
    if (span.length == 0) {
      return new int[0];
    }
    BitSet left = new BitSet();
    left.set(0, span.length);
    int next = 0;
    for (Splice splice : splices) {
      for (; next < splice.at() - start; next++) {
        left.clear(same.find(span[next]));
      }
      for (Object element : splice.inserted()) {
        int moved = same.find(element);
        if (moved >= 0) {
          left.clear(moved);
        }
      }
      next = splice.end() - start;
    }
    return left.stream().toArray();
  }

  private List<Integer> placesLike(@Nullable Object element) {
    if (byHash.isEmpty()) {
      for (int place = 0; place < gone.length; place++) {
        List<Integer> places =
            byHash.computeIfAbsent(hashOf(span[gone[place]]), unused -> new ArrayList<>(1));
        if (places.size() < TRIES) {
          places.add(place);
        }
      }
    }
    return byHash.getOrDefault(hashOf(element), List.of());
  }

  /**
   * An element's own hash may go by its id, which outlasts an edit. But it overflows in a cycle.
   */
  private static int hashOf(@Nullable Object element) {
    Object original = Inputs.unwrap(element);
    return Content.search(original, part -> true)
        ? Nesting.unrecorded(() -> Objects.hashCode(original))
        : Content.hash(original);
  }
}
