package dev.pathmemo.incremental.chain;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Edits;
import dev.pathmemo.incremental.structure.Likeness;
import dev.pathmemo.incremental.structure.Matching;
import dev.pathmemo.incremental.structure.Rope;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A cell that a pass removes, adds or replaces. The two cells of a replacement share a label. */
final class Draft {
  /** Among the old cells: the index of its own, or of the one that it goes before. */
  final int index;

  final @Nullable Cell before;
  final @Nullable Cell after;

  /**
   * The draft whose old cell serves the new one at each step that gets the same instance. It serves
   * no other, or two rows would share what a function made for one.
   */
  @Nullable Draft donor;

  /** Whether the old cell's element has moved to a new cell. */
  boolean hasMoved;

  /** Whether a new cell has taken over the old one's unique key. */
  boolean keyStays;

  /** The last step for which a {@link RowKeeper} has dealt with the old cell, as a donor. */
  @Nullable Step comparedAt;

  Draft(int index, @Nullable Cell before, @Nullable Cell after) {
    this.index = index;
    this.before = before;
    this.after = after;
    this.donor = before == null || after == null ? null : this;
  }

  /** The donor's old cell. */
  @Nullable Cell previous() {
    return donor == null ? null : donor.before;
  }

  static Rope applyTo(Rope cells, List<Draft> drafts) {
    Edits edits = new Edits(drafts.size(), drafts.size());
    for (Draft draft : drafts) {
      if (draft.before != null) {
        edits.remove(draft.index);
      }
      if (draft.after != null) {
        edits.insert(draft.index, draft.after, draft.after.label);
      }
    }
    return cells.apply(edits);
  }

  /** Makes the old cell of each element that has moved the donor of its new one. */
  static void findMoves(List<Draft> drafts, boolean onlyReplace) {
    List<Draft> gone =
        onlyReplace ? drafts : drafts.stream().filter(draft -> draft.before != null).toList();
    List<Draft> come =
        onlyReplace ? drafts : drafts.stream().filter(draft -> draft.after != null).toList();
    IntFunction<@Nullable Object> old = i -> requireNonNull(gone.get(i).before).get(0);
    IntFunction<@Nullable Object> fresh = j -> requireNonNull(come.get(j).after).get(0);
    Matching moves =
        new Matching(gone.size(), come.size())
            .by(
                new Likeness(
                    (i, j) -> old.apply(i) == fresh.apply(j),
                    i -> System.identityHashCode(old.apply(i)),
                    j -> System.identityHashCode(fresh.apply(j))));
    if (moves.size() == 0) {
      return;
    }
    for (int i = 0; i < come.size(); i++) {
      Draft draft = come.get(i);
      if (moves.sourceOf(i) >= 0) {
        draft.donor = gone.get(moves.sourceOf(i));
        draft.donor.hasMoved = true;
      }
    }
    for (int i = 0; moves.size() < come.size() && i < come.size(); i++) {
      Draft draft = come.get(i);
      if (moves.sourceOf(i) < 0 && draft.donor != null && draft.donor.hasMoved) {
        draft.donor = null;
      }
    }
  }
}
