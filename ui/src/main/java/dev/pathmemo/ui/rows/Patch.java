package dev.pathmemo.ui.rows;

/**
 * Neighbouring rows that change. It removes rows, inserts rows, or updates rows that keep their
 * keys and so has as many of each.
 *
 * @param oldIndex where it starts in the list before
 * @param newIndex where it starts in the list after, and so once the earlier patches are applied
 */
public record Patch(int oldIndex, int removed, int newIndex, int added) {
  public boolean isUpdate() {
    return removed == added;
  }

  public int oldEnd() {
    return oldIndex + removed;
  }

  public int newEnd() {
    return newIndex + added;
  }
}
