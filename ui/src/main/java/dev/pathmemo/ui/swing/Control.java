package dev.pathmemo.ui.swing;

import java.awt.Point;
import java.awt.Rectangle;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;

/** What a table and a list have in common. A row is a place on screen; an index is the model's. */
interface Control {
  JComponent component();

  Object model();

  ListSelectionModel selection();

  int rowCount();

  /** Gives -1 below the last row. */
  int rowAt(Point point);

  Rectangle boundsOf(int row);

  /** Whether rows and indexes may differ. */
  default boolean isSorted() {
    return false;
  }

  default int indexOf(int row) {
    return row;
  }

  /** Gives -1 if a filter hides it. */
  default int rowOf(int index) {
    return index;
  }

  record OfTable(JTable component) implements Control {
    @Override
    public Object model() {
      return component.getModel();
    }

    @Override
    public ListSelectionModel selection() {
      return component.getSelectionModel();
    }

    @Override
    public int rowCount() {
      return component.getRowCount();
    }

    @Override
    public int rowAt(Point point) {
      return component.rowAtPoint(point);
    }

    @Override
    public Rectangle boundsOf(int row) {
      return component.getCellRect(row, 0, true);
    }

    @Override
    public boolean isSorted() {
      return component.getRowSorter() != null;
    }

    @Override
    public int indexOf(int row) {
      return row < 0 || row >= rowCount() ? -1 : component.convertRowIndexToModel(row);
    }

    @Override
    public int rowOf(int index) {
      return index < 0 ? -1 : component.convertRowIndexToView(index);
    }
  }

  record OfList(JList<?> component) implements Control {
    @Override
    public Object model() {
      return component.getModel();
    }

    @Override
    public ListSelectionModel selection() {
      return component.getSelectionModel();
    }

    @Override
    public int rowCount() {
      return component.getModel().getSize();
    }

    @Override
    public int rowAt(Point point) {
      return component.locationToIndex(point);
    }

    @Override
    public Rectangle boundsOf(int row) {
      Rectangle bounds = component.getCellBounds(row, row);
      return bounds == null ? new Rectangle() : bounds;
    }
  }
}
