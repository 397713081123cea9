package dev.pathmemo.ui.fx;

import dev.pathmemo.ui.fx.Control.Cell;
import dev.pathmemo.ui.rows.Transition;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.control.MultipleSelectionModel;
import org.jspecify.annotations.Nullable;

/** Where a control's selection, focus and anchor belong after a change. */
final class KeptSelection<E> {
  /** Up to this size a selection is made anew, so that its listeners never see a wrong row. */
  private static final int MOST_REMADE = 1000;

  /** To deselect one row costs JavaFX the whole selection, so for more it is made anew. */
  private static final int MOST_DESELECTED = 16;

  private final Control<E> control;
  private final @Nullable MultipleSelectionModel<E> model;
  private final List<Cell<E>> cells;
  private final @Nullable Cell<E> lead;
  private final Cell<E> focus;
  private final @Nullable Cell<E> anchor;
  private final List<? extends E> rows;

  /** Call it before the rows change. */
  KeptSelection(Control<E> control, Transition<E> transition) {
    this.control = control;
    model = control.selection();
    rows = transition.after();
    cells =
        (model == null ? List.<Cell<E>>of() : control.selected())
            .stream()
                .map(cell -> cell.at(transition.follow(cell.row())))
                .filter(cell -> cell.row() >= 0)
                .toList();
    int leadRow = model == null ? -1 : transition.follow(model.getSelectedIndex());
    lead =
        cells.stream()
            .filter(cell -> cell.row() == leadRow)
            .findFirst()
            .orElse(cells.isEmpty() ? null : cells.get(cells.size() - 1));
    Cell<E> focused = control.focused();
    // JavaFX gives the focus to the first row of a list that was empty.
    focus = focused.at(transition.before().isEmpty() ? 0 : transition.followOrNear(focused.row()));
    Cell<E> start = control.anchor();
    anchor = start == null ? null : start.at(transition.followOrNear(start.row()));
  }

  /** The selected item goes straight from a row's old version to its new one. */
  void restore() {
    if (model != null && lead != null) {
      select(model, lead);
    } else if (model != null && (!model.isEmpty() || model.getSelectedIndex() >= 0)) {
      model.clearSelection();
    }
    control.focus(focus);
  }

  /** Does nothing if a listener has selected another row meanwhile. */
  void restoreAnchor() {
    if (anchor != null
        && model != null
        && model.getSelectedIndex() == (lead == null ? -1 : lead.row())) {
      control.setAnchor(anchor);
    }
  }

  private void select(MultipleSelectionModel<E> model, Cell<E> lead) {
    Set<Cell<E>> surplus = new HashSet<>(control.selected());
    List<Cell<E>> missing = cells.stream().filter(cell -> !surplus.remove(cell)).toList();
    if (missing.isEmpty()
        && surplus.isEmpty()
        && model.getSelectedIndex() == lead.row()
        && model.getSelectedItem() == rows.get(lead.row())) {
      return;
    }
    if (lead.column() != null) {
      control.select(lead, true);
      cells.forEach(cell -> control.select(cell, false));
      control.select(lead, false);
    } else if (!surplus.isEmpty() && !isWorthMending(surplus)) {
      model.clearAndSelect(lead.row());
      if (cells.size() > 1) {
        add(model, cells, lead);
      }
    } else {
      surplus.forEach(cell -> model.clearSelection(cell.row()));
      add(model, missing, lead);
    }
  }

  /** Until the last is deselected, any other index beyond the end would show as a null item. */
  private boolean isWorthMending(Set<Cell<E>> surplus) {
    return cells.size() > MOST_REMADE
        && surplus.size() <= MOST_DESELECTED
        && (surplus.size() == 1 || surplus.stream().allMatch(cell -> cell.row() < rows.size()));
  }

  /** The last index becomes the selected one. */
  private void add(MultipleSelectionModel<E> model, List<Cell<E>> more, Cell<E> lead) {
    int[] indexes =
        IntStream.concat(more.stream().mapToInt(Cell::row), IntStream.of(lead.row())).toArray();
    model.selectIndices(indexes[0], Arrays.copyOfRange(indexes, 1, indexes.length));
  }
}
