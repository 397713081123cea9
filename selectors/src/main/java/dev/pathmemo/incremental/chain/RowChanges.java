package dev.pathmemo.incremental.chain;

import dev.pathmemo.incremental.structure.Rope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Chain} gives the stage after it: the cells that have passed all its steps, and how
 * they have changed. Where many have, that stage does better to start afresh from them all.
 */
public final class RowChanges {
  static final RowChanges NONE = new RowChanges(new Step[0], Rope.EMPTY_MARKED, 0, List.of());

  private static final int FEW = 32;

  /** Passing over so many cells costs about as much as adding a row. */
  private static final int CELLS_PER_ROW = 16;

  /** Hears of a row that has left, entered or been replaced. The other side is then null. */
  public interface Visitor {
    void changed(@Nullable Cell before, @Nullable Cell after);
  }

  /** All of them, also those that a filter has refused. */
  public final Rope cells;

  /** The number of rows. */
  public final int size;

  private final List<Draft> drafts;
  private final int steps;
  private final int rowSlot;
  private final int keySlot;
  private final int changes;

  RowChanges(Step[] steps, Rope cells, int sizeBefore, List<Draft> drafts) {
    Step last = steps.length == 0 ? null : steps[steps.length - 1];
    this.cells = cells;
    this.drafts = drafts;
    this.steps = steps.length;
    this.rowSlot = last == null ? 0 : last.outputSlot();
    this.keySlot = last != null && last.givesKey() ? last.lastSlot : rowSlot;
    int count = sizeBefore;
    int changed = 0;
    for (Draft draft : drafts) {
      boolean leaves = isRow(draft.before);
      boolean enters = isRow(draft.after);
      count += (enters ? 1 : 0) - (leaves ? 1 : 0);
      changed += leaves || enters ? 1 : 0;
    }
    this.size = count;
    this.changes = changed;
  }

  public boolean isEmpty() {
    return changes == 0;
  }

  /** Whether starting afresh is quicker, for a stage at which a change costs so many new rows. */
  public boolean areMany(int cost) {
    return changes > FEW && (long) changes * cost > size + cells.size() / CELLS_PER_ROW;
  }

  /** Shows the changes, or else each row as one that enters. Both sides rise by their labels. */
  public void forEach(boolean afresh, Visitor visitor) {
    if (afresh) {
      cells.forEachLeaf(
          (leaf, start) -> {
            for (Object cell : leaf) {
              if (isRow((Cell) cell)) {
                visitor.changed(null, (Cell) cell);
              }
            }
          });
      return;
    }
    for (Draft draft : drafts) {
      Cell before = isRow(draft.before) ? draft.before : null;
      Cell after = isRow(draft.after) ? draft.after : null;
      if (before != null || after != null) {
        visitor.changed(before, after);
      }
    }
  }

  /** Whether a replacement has left the row and its key as they were. */
  public boolean isSame(@Nullable Cell before, @Nullable Cell after) {
    return before != null
        && after != null
        && rowOf(before) == rowOf(after)
        && keyOf(before) == keyOf(after);
  }

  public boolean isRow(@Nullable Cell cell) {
    return cell != null && cell.passed == steps;
  }

  public @Nullable Object rowOf(Cell cell) {
    return cell.get(rowSlot);
  }

  /** What the last step gave, if that computes a key for this stage; else the row. */
  public @Nullable Object keyOf(Cell cell) {
    return cell.get(keySlot);
  }

  public Cell cellWith(long label) {
    return Cell.of(cells.get(cells.countBefore(label)));
  }
}
