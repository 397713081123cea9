package dev.pathmemo.ui.fx;

import dev.pathmemo.ui.rows.ScrollAnchor;
import dev.pathmemo.ui.rows.Transition;
import java.util.stream.IntStream;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.ScrollToEvent;
import javafx.scene.control.skin.VirtualFlow;
import org.jspecify.annotations.Nullable;

/** A row, by its index after a change, and how far from the start of the view it is to be. */
record KeptScroll(Parent node, VirtualFlow<?> flow, int index, double offset) {
  /** Gives null if the control shows no row. */
  static @Nullable KeptScroll of(Control<?> control, Transition<?> transition) {
    Parent node = control.node();
    VirtualFlow<?> flow = flowOf(node);
    if (flow == null) {
      return null;
    }
    // The flow learns of new rows, and of requests to scroll, in a layout pass.
    node.layout();
    IndexedCell<?> first = flow.getFirstVisibleCell();
    IndexedCell<?> last = flow.getLastVisibleCell();
    if (first == null || last == null) {
      return null;
    }
    MultipleSelectionModel<?> selection = control.selection();
    ScrollAnchor anchor =
        ScrollAnchor.choose(
            transition,
            IntStream.rangeClosed(first.getIndex(), last.getIndex()).toArray(),
            first.getIndex() == 0 && offsetOf(flow, 0) >= 0,
            selection == null ? -1 : selection.getSelectedIndex());
    KeptScroll kept =
        anchor == null
            ? new KeptScroll(node, flow, 0, 0)
            : new KeptScroll(
                node, flow, anchor.newIndex(), offsetOf(flow, first.getIndex() + anchor.place()));
    if (last.getIndex() >= transition.after().size() && first.getIndex() > 0) {
      // The flow logs a complaint if it finds itself beyond the last row.
      flow.setPosition(0);
      flow.layout();
    }
    return kept;
  }

  /** Gives way to a listener that scrolls during the change, as to a row that has arrived. */
  void keepThrough(Runnable change) {
    boolean[] hasScrolled = {false};
    EventHandler<Event> watcher = event -> hasScrolled[0] = true;
    node.addEventFilter(ScrollToEvent.scrollToTopIndex(), watcher);
    try {
      change.run();
    } finally {
      node.removeEventFilter(ScrollToEvent.scrollToTopIndex(), watcher);
    }
    if (!hasScrolled[0]) {
      restore();
    }
  }

  private void restore() {
    node.layout();
    if (index < 0 || Math.abs(offsetOf(flow, index) - offset) < 0.5) {
      return;
    }
    if (flow.getVisibleCell(index) == null) {
      flow.scrollToTop(index);
      flow.layout();
    }
    double distance = offsetOf(flow, index) - offset;
    if (!Double.isNaN(distance)) {
      flow.scrollPixels(distance);
    }
  }

  private static @Nullable VirtualFlow<?> flowOf(Parent control) {
    for (Node child : control.getChildrenUnmodifiable()) {
      if (child instanceof VirtualFlow<?> flow) {
        return flow;
      }
    }
    return null;
  }

  /** Gives NaN for a row that is out of view. */
  private static double offsetOf(VirtualFlow<?> flow, int index) {
    IndexedCell<?> cell = flow.getVisibleCell(index);
    if (cell == null) {
      return Double.NaN;
    }
    return flow.isVertical() ? cell.getLayoutY() : cell.getLayoutX();
  }
}
