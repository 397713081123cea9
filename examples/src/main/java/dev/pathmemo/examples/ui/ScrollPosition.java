package dev.pathmemo.examples.ui;

import dev.pathmemo.incremental.ListDiff;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import org.jspecify.annotations.Nullable;

/**
 * The first row in a table's view, and how many of its pixels are cut off. A table alone keeps its
 * offset, so what one is reading would shift whenever a row comes or goes above it.
 */
record ScrollPosition(int row, double pixelsAbove) {
  private static final ScrollPosition TOP = new ScrollPosition(0, 0);

  static ScrollPosition of(TableView<?> table) {
    VirtualFlow<?> flow = laidOutFlow(table);
    IndexedCell<?> first = flow == null ? null : flow.getFirstVisibleCell();
    return first == null ? TOP : new ScrollPosition(first.getIndex(), -first.getLayoutY());
  }

  /** Where the same rows are after an edit. The very top stays the top, to show what arrives. */
  ScrollPosition after(ListDiff<?> diff) {
    if (row == 0 && pixelsAbove <= 0) {
      return this;
    }
    int index = row;
    for (ListDiff.Change<?> change : diff.changes()) {
      if (change instanceof ListDiff.Insert<?> insert) {
        index = afterInsertion(index, insert.index());
      } else if (change instanceof ListDiff.Remove<?> remove) {
        index = afterRemoval(index, remove.index());
      } else if (change instanceof ListDiff.Move<?> move) {
        index = afterInsertion(afterRemoval(index, move.from()), move.to());
      }
    }
    return new ScrollPosition(index, pixelsAbove);
  }

  void restore(TableView<?> table) {
    VirtualFlow<?> flow = laidOutFlow(table);
    if (flow != null && !equals(of(table))) {
      flow.scrollToTop(row);
      flow.layout();
      flow.scrollPixels(pixelsAbove);
    }
  }

  private static int afterInsertion(int index, int at) {
    return at <= index ? index + 1 : index;
  }

  private static int afterRemoval(int index, int at) {
    return at < index ? index - 1 : index;
  }

  /** The flow learns of new items in a layout pass. It is null until the table has been shown. */
  private static @Nullable VirtualFlow<?> laidOutFlow(TableView<?> table) {
    table.layout();
    return (VirtualFlow<?>) table.lookup(".virtual-flow");
  }
}
