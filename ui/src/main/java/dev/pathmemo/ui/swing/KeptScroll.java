package dev.pathmemo.ui.swing;

import dev.pathmemo.ui.rows.ScrollAnchor;
import dev.pathmemo.ui.rows.Transition;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.stream.IntStream;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A row, by its index after a change, and how far below the top of the view it is to be. */
record KeptScroll(Control control, JViewport viewport, int index, int offset) {
  /** Gives null if the control does not scroll or shows no row. */
  static @Nullable KeptScroll of(Control control, Transition<?> transition) {
    if (!(SwingUtilities.getUnwrappedParent(control.component()) instanceof JViewport viewport)) {
      return null;
    }
    Rectangle view = viewport.getViewRect();
    int first = view.isEmpty() ? -1 : control.rowAt(view.getLocation());
    if (first < 0) {
      return null;
    }
    int last = control.rowAt(new Point(view.x + view.width - 1, view.y + view.height - 1));
    int[] indexes =
        IntStream.rangeClosed(first, last < 0 ? control.rowCount() - 1 : last)
            .map(control::indexOf)
            .toArray();
    int lead = control.selection().getLeadSelectionIndex();
    boolean isSelected = lead >= 0 && control.selection().isSelectedIndex(lead);
    ScrollAnchor anchor =
        ScrollAnchor.choose(
            transition, indexes, view.y == 0, isSelected ? control.indexOf(lead) : -1);
    return anchor == null
        ? null
        : new KeptScroll(
            control,
            viewport,
            anchor.newIndex(),
            control.boundsOf(first + anchor.place()).y - view.y);
  }

  void restore() {
    int row = control.rowOf(index);
    if (row < 0) {
      return;
    }
    Point position = viewport.getViewPosition();
    int height = control.component().getPreferredSize().height;
    int y = Math.max(0, Math.min(control.boundsOf(row).y - offset, height - viewport.getHeight()));
    if (y != position.y) {
      // The scroll bar would hold the position to the control's old height.
      viewport.setViewSize(
          new Dimension(viewport.getViewSize().width, Math.max(height, viewport.getHeight())));
      viewport.setViewPosition(new Point(position.x, y));
    }
  }
}
