package dev.pathmemo.ui;

import dev.pathmemo.selectors.Store;
import dev.pathmemo.ui.swing.BoundListModel;
import dev.pathmemo.ui.swing.BoundTableModel;
import dev.pathmemo.ui.swing.Column;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import javax.swing.DefaultListSelectionModel;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;

final class SwingWindow extends Window {
  final JComponent control;
  private final JFrame frame = new JFrame();
  private final JScrollPane pane;
  private final DefaultListSelectionModel selection;
  private final IntFunction<Row> rowAt;
  private final IntFunction<Rectangle> boundsOf;
  private final IntSupplier count;

  SwingWindow(boolean isTable, Store<List<Row>> store) {
    if (isTable) {
      JTable table = new JTable();
      BoundTableModel<Row> model =
          BoundTableModel.bind(
              table, store, all -> all, Row::id, List.of(Column.of("id", int.class, Row::id)));
      binding = model;
      control = table;
      selection = (DefaultListSelectionModel) table.getSelectionModel();
      rowAt = row -> model.getRow(table.convertRowIndexToModel(row));
      boundsOf = row -> table.getCellRect(row, 0, true);
      count = table::getRowCount;
    } else {
      JList<Row> list = new JList<>();
      list.setPrototypeCellValue(new Row(0, "prototype"));
      BoundListModel<Row> model = BoundListModel.bind(list, store, all -> all, Row::id);
      binding = model;
      control = list;
      selection = (DefaultListSelectionModel) list.getSelectionModel();
      rowAt = model::getElementAt;
      boundsOf = row -> list.getCellBounds(row, row);
      count = model::getSize;
    }
    selection.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    selection.addListSelectionListener(
        event -> {
          if (!event.getValueIsAdjusting()) {
            heard.add(lead());
          }
        });
    pane = new JScrollPane(control);
    frame.add(pane);
    frame.setSize(400, 300);
    frame.setVisible(true);
  }

  @Override
  void allowMany() {
    selection.setSelectionMode(ListSelectionModel.MULTIPLE_INTERVAL_SELECTION);
  }

  @Override
  void select(int... indexes) {
    selection.setSelectionInterval(indexes[0], indexes[0]);
    Arrays.stream(indexes).forEach(index -> selection.addSelectionInterval(index, index));
    selection.setAnchorSelectionIndex(indexes[0]);
  }

  @Override
  void selectAll() {
    selection.setSelectionInterval(0, count.getAsInt() - 1);
  }

  @Override
  void focus(int index) {
    selection.moveLeadSelectionIndex(index);
  }

  @Override
  List<Row> selected() {
    return Arrays.stream(selection.getSelectedIndices()).mapToObj(rowAt).toList();
  }

  @Override
  Row lead() {
    return selection.isSelectionEmpty() ? null : focused();
  }

  @Override
  Row focused() {
    return rowAt.apply(selection.getLeadSelectionIndex());
  }

  @Override
  Row anchor() {
    return rowAt.apply(selection.getAnchorSelectionIndex());
  }

  @Override
  void scrollTo(int index, int pixels) {
    pane.getViewport().setViewPosition(new Point(0, boundsOf.apply(index).y + pixels));
  }

  @Override
  List<Drawn> inView() {
    frame.validate();
    Rectangle view = pane.getViewport().getViewRect();
    List<Drawn> drawn = new ArrayList<>();
    for (int row = 0; row < count.getAsInt(); row++) {
      if (boundsOf.apply(row).intersects(view)) {
        drawn.add(new Drawn(rowAt.apply(row), boundsOf.apply(row).y - view.y));
      }
    }
    return drawn;
  }

  @Override
  void close() {
    frame.dispose();
  }
}
