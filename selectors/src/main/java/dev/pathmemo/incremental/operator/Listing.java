package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.RowChanges;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.structure.MarkEdits;
import dev.pathmemo.incremental.structure.Rope;

/**
 * Puts the rows of a {@link Chain} in a rope, for a stage that needs their indexes: logarithmic
 * time for each change, and about fifteen bytes for each row.
 *
 * @param output marked by the labels of the cells
 */
record Listing(Rope output) implements Stage {
  /** A change costs about as much as so many new rows. */
  static final int COST = 5;

  @Override
  public Stage advance(Pass pass) {
    RowChanges rows = pass.rows;
    boolean afresh = rows.areMany(COST);
    MarkEdits edits = new MarkEdits(afresh ? rows.size : 1);
    rows.forEach(
        afresh,
        (before, after) -> {
          if (before != null && !rows.isSame(before, after)) {
            edits.remove(before.label);
          }
          if (after != null && !rows.isSame(before, after)) {
            edits.insert(after.label, pass.output(rows.rowOf(after)));
          }
        });
    return new Listing(emit(pass, output, edits, afresh));
  }

  static Rope emit(Pass pass, Rope output, MarkEdits edits, boolean afresh) {
    return afresh ? pass.emit(output, edits.toRope()) : pass.emit(output, edits.placedIn(output));
  }
}
