package dev.pathmemo.ui.swing;

import dev.pathmemo.ui.rows.Transition;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.swing.DefaultListSelectionModel;
import javax.swing.ListSelectionModel;

/**
 * A control's selection from before a change. Swing has no event for a move, and selects a row that
 * is inserted above a selected one, so the selection is put right afterwards.
 */
final class KeptSelection {
  private final Control control;
  private final ListSelectionModel model;
  private final int[] selected;
  private final int lead;
  private final int anchor;
  private final boolean wasAdjusting;

  /** Marks the events until {@link #restore} as adjusting. */
  KeptSelection(Control control) {
    this.control = control;
    model = control.selection();
    selected = IntStream.of(model.getSelectedIndices()).map(control::indexOf).toArray();
    lead = control.indexOf(model.getLeadSelectionIndex());
    anchor = control.indexOf(model.getAnchorSelectionIndex());
    wasAdjusting = model.getValueIsAdjusting();
    model.setValueIsAdjusting(true);
  }

  void restore(Transition<?> transition) {
    try {
      int[] rows =
          IntStream.of(selected)
              .map(index -> control.rowOf(transition.follow(index)))
              .filter(row -> row >= 0)
              .sorted()
              .toArray();
      int leadRow = control.rowOf(transition.followOrNear(lead));
      if (!Arrays.equals(rows, model.getSelectedIndices())) {
        select(rows, leadRow);
      }
      model.setAnchorSelectionIndex(control.rowOf(transition.followOrNear(anchor)));
      // The interface's own method for the lead would select all rows up to it.
      if (model instanceof DefaultListSelectionModel standard
          && model.getLeadSelectionIndex() != leadRow) {
        standard.moveLeadSelectionIndex(leadRow);
      }
    } finally {
      model.setValueIsAdjusting(wasAdjusting);
    }
  }

  private void select(int[] rows, int leadRow) {
    if (rows.length == 0) {
      model.clearSelection();
    }
    boolean allowsGaps = model.getSelectionMode() == ListSelectionModel.MULTIPLE_INTERVAL_SELECTION;
    for (int start = 0, end; start < rows.length; start = end + 1) {
      end = start;
      while (end + 1 < rows.length && rows[end + 1] == rows[end] + 1) {
        end++;
      }
      if (start == 0 || (!allowsGaps && rows[start] <= leadRow && leadRow <= rows[end])) {
        model.setSelectionInterval(rows[start], rows[end]);
      } else if (allowsGaps) {
        model.addSelectionInterval(rows[start], rows[end]);
      }
    }
  }
}
