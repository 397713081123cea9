package dev.pathmemo.incremental.structure;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Edits of a rope in which no two elements have one mark. Each kind is added in ascending order.
 */
public final class MarkEdits {
  private static final long[] NONE = {};

  private long[] gone = NONE;
  private long[] marks;
  private @Nullable Object[] elements;
  private int removals;
  private int insertions;

  /** Takes the number of insertions to make room for. */
  public MarkEdits(int expected) {
    marks = new long[expected];
    elements = new Object[expected];
  }

  public void remove(long mark) {
    if (removals == gone.length) {
      gone = Arrays.copyOf(gone, 2 * removals + 1);
    }
    gone[removals++] = mark;
  }

  public void insert(long mark, @Nullable Object element) {
    if (insertions == marks.length) {
      marks = Arrays.copyOf(marks, 2 * insertions + 1);
      elements = Arrays.copyOf(elements, marks.length);
    }
    marks[insertions] = mark;
    elements[insertions++] = element;
  }

  /** Returns a rope of what is inserted. */
  public Rope toRope() {
    return insertions == marks.length
        ? Rope.of(elements, marks)
        : Rope.of(Arrays.copyOf(elements, insertions), Arrays.copyOf(marks, insertions));
  }

  public Edits placedIn(Rope rope) {
    long[] inserted = Arrays.copyOf(marks, insertions);
    int[] places = RopeSearch.countBefore(rope, inserted);
    // Most edits replace elements, which one search finds for both.
    boolean replaces = Arrays.equals(gone, 0, removals, marks, 0, insertions);
    Edits edits =
        new Edits(
            replaces ? places : RopeSearch.countBefore(rope, Arrays.copyOf(gone, removals)),
            insertions);
    for (int i = 0; i < insertions; i++) {
      edits.insert(places[i], elements[i], marks[i]);
    }
    return edits;
  }
}
