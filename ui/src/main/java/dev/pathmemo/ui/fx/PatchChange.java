package dev.pathmemo.ui.fx;

import dev.pathmemo.ui.rows.Patch;
import java.util.Collections;
import java.util.List;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;

/** Patches as one change of a list. The removed rows are read from the old list, not copied. */
final class PatchChange<E> extends ListChangeListener.Change<E> {
  private static final int[] NO_PERMUTATION = {};

  private final List<? extends E> before;
  private final List<Patch> patches;
  private int cursor = -1;

  PatchChange(ObservableList<E> list, List<? extends E> before, List<Patch> patches) {
    super(list);
    this.before = before;
    this.patches = patches;
  }

  @Override
  public boolean next() {
    if (cursor + 1 == patches.size()) {
      return false;
    }
    cursor++;
    return true;
  }

  @Override
  public void reset() {
    cursor = -1;
  }

  @Override
  public int getFrom() {
    return patch().newIndex();
  }

  @Override
  public int getTo() {
    return patch().newEnd();
  }

  @Override
  public List<E> getRemoved() {
    return Collections.unmodifiableList(before.subList(patch().oldIndex(), patch().oldEnd()));
  }

  @Override
  protected int[] getPermutation() {
    return NO_PERMUTATION;
  }

  @Override
  public String toString() {
    return patches.toString();
  }

  private Patch patch() {
    if (cursor < 0) {
      throw new IllegalStateException("Call next() before reading a change.");
    }
    return patches.get(cursor);
  }
}
