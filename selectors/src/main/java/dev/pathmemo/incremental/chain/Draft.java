package dev.pathmemo.incremental.chain;

import dev.pathmemo.incremental.structure.Edits;
import dev.pathmemo.incremental.structure.Matching;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.structure.Splice;
import java.util.List;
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

  /** The donor's old cell. */
  @Nullable Cell previous;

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
    takeFrom(before == null || after == null ? null : this);
  }

  void takeFrom(@Nullable Draft other) {
    donor = other;
    previous = other == null ? null : other.before;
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
  static void findMoves(List<Draft> drafts, List<Splice> splices) {
    @Nullable Object[] old = Splice.allRemoved(splices);
    @Nullable Object[] fresh = Splice.allInserted(splices);
    Matching moves =
        new Matching(old.length, fresh.length).by(Sameness.INSTANCE.between(old, fresh));
    if (moves.size() == 0) {
      return;
    }
    boolean replaces = Splice.onlyReplace(splices);
    List<Draft> gone =
        replaces ? drafts : drafts.stream().filter(draft -> draft.before != null).toList();
    List<Draft> come =
        replaces ? drafts : drafts.stream().filter(draft -> draft.after != null).toList();
    for (int i = 0; i < come.size(); i++) {
      Draft draft = come.get(i);
      if (moves.sourceOf(i) >= 0) {
        draft.takeFrom(gone.get(moves.sourceOf(i)));
      }
    }
    for (int i = 0; moves.size() < come.size() && i < gone.size(); i++) {
      gone.get(i).hasMoved = moves.isTaken(i);
    }
    for (int i = 0; moves.size() < come.size() && i < come.size(); i++) {
      Draft draft = come.get(i);
      if (moves.sourceOf(i) < 0 && draft.donor != null && draft.donor.hasMoved) {
        draft.takeFrom(null);
      }
    }
  }
}
