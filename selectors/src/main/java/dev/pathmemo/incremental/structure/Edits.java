package dev.pathmemo.incremental.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Removals from a sequence and insertions into it. Each kind is added in ascending order, by the
 * indexes of the sequence before any of them.
 */
public final class Edits {
  int[] gone;
  int[] places;
  @Nullable Object[] elements;
  long[] marks;
  int removals;
  int insertions;

  /** Takes how many of each to make room for. */
  public Edits(int expectedRemovals, int expectedInsertions) {
    this(new int[expectedRemovals], expectedInsertions);
    removals = 0;
  }

  /** Takes all the removals. */
  public Edits(int[] gone, int expectedInsertions) {
    this.gone = gone;
    this.removals = gone.length;
    this.places = new int[expectedInsertions];
    this.elements = new Object[expectedInsertions];
    this.marks = new long[expectedInsertions];
  }

  public static Edits of(List<Splice> splices) {
    int removed = 0;
    int inserted = 0;
    for (Splice splice : splices) {
      removed += splice.removed().length;
      inserted += splice.inserted().length;
    }
    Edits edits = new Edits(removed, inserted);
    for (Splice splice : splices) {
      for (Object element : splice.inserted()) {
        edits.insert(splice.at(), element);
      }
      for (int index = splice.at(); index < splice.end(); index++) {
        edits.remove(index);
      }
    }
    return edits;
  }

  public boolean isEmpty() {
    return removals + insertions == 0;
  }

  public void remove(int index) {
    if (removals == gone.length) {
      gone = Arrays.copyOf(gone, 2 * removals + 1);
    }
    gone[removals++] = index;
  }

  /** Puts an element before the one at that index, whether or not that one stays. */
  public void insert(int index, @Nullable Object element) {
    insert(index, element, 0);
  }

  /** As above, for a marked rope. */
  public void insert(int index, @Nullable Object element, long mark) {
    if (insertions == places.length) {
      places = Arrays.copyOf(places, 2 * insertions + 1);
      elements = Arrays.copyOf(elements, places.length);
      marks = Arrays.copyOf(marks, places.length);
    }
    places[insertions] = index;
    marks[insertions] = mark;
    elements[insertions++] = element;
  }

  /** Joins neighbours, and looks up what is removed. */
  public List<Splice> asSplicesOf(Rope rope) {
    List<Splice> splices = new ArrayList<>(2);
    @Nullable Object[] removed = RopeSearch.elementsAt(rope, gone, removals);
    int removal = 0;
    int insertion = 0;
    while (removal < removals || insertion < insertions) {
      int from = Math.min(goneAt(removal), placeAt(insertion));
      int to = from;
      int first = insertion;
      while (placeAt(insertion) == to || goneAt(removal) == to) {
        if (placeAt(insertion) == to) {
          insertion++;
        } else {
          removal++;
          to++;
        }
      }
      splices.add(
          new Splice(
              from,
              range(removed, removal - (to - from), removal),
              range(elements, first, insertion)));
    }
    return splices;
  }

  private static @Nullable Object[] range(@Nullable Object[] all, int from, int to) {
    return from == to ? Splice.NOTHING : Arrays.copyOfRange(all, from, to, Object[].class);
  }

  int goneAt(int removal) {
    return removal < removals ? gone[removal] : Integer.MAX_VALUE;
  }

  int placeAt(int insertion) {
    return insertion < insertions ? places[insertion] : Integer.MAX_VALUE;
  }
}
