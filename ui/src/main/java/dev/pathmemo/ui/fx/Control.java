package dev.pathmemo.ui.fx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.collections.ObservableList;
import javafx.scene.control.FocusModel;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/** What a table and a list have in common. */
interface Control<E> {
  /** Under this key JavaFX keeps where a shift-click starts. It has no API for that. */
  String ANCHOR = "anchor";

  /** A row, or one of its cells. */
  record Cell<E>(int row, @Nullable TableColumn<E, ?> column) {
    Cell<E> at(int newRow) {
      return new Cell<>(newRow, column);
    }
  }

  javafx.scene.control.Control node();

  ObjectProperty<ObservableList<E>> items();

  @Nullable MultipleSelectionModel<E> selection();

  @Nullable FocusModel<E> focusModel();

  /** They have columns only if single cells are selected. */
  List<Cell<E>> selected();

  /** Selects a cell that has a column. */
  default void select(Cell<E> cell, boolean alone) {}

  Cell<E> focused();

  void focus(Cell<E> cell);

  @Nullable Cell<E> anchor();

  void setAnchor(Cell<E> cell);

  record OfTable<E>(TableView<E> node) implements Control<E> {
    @Override
    public ObjectProperty<ObservableList<E>> items() {
      return node.itemsProperty();
    }

    @Override
    public @Nullable MultipleSelectionModel<E> selection() {
      return node.getSelectionModel();
    }

    @Override
    public @Nullable FocusModel<E> focusModel() {
      return node.getFocusModel();
    }

    @Override
    public List<Cell<E>> selected() {
      boolean byCell = node.getSelectionModel().isCellSelectionEnabled();
      List<Cell<E>> cells = new ArrayList<>();
      for (TablePosition<?, ?> position : node.getSelectionModel().getSelectedCells()) {
        cells.add(byCell ? cellAt(position) : new Cell<>(position.getRow(), null));
      }
      return cells;
    }

    @Override
    public void select(Cell<E> cell, boolean alone) {
      if (alone) {
        node.getSelectionModel().clearAndSelect(cell.row(), cell.column());
      } else {
        node.getSelectionModel().select(cell.row(), cell.column());
      }
    }

    @Override
    public Cell<E> focused() {
      return node.getFocusModel() == null
          ? new Cell<>(-1, null)
          : cellAt(node.getFocusModel().getFocusedCell());
    }

    @Override
    public void focus(Cell<E> cell) {
      if (node.getFocusModel() != null) {
        node.getFocusModel().focus(cell.row(), cell.column());
      }
    }

    @Override
    public @Nullable Cell<E> anchor() {
      return node.getProperties().get(ANCHOR) instanceof TablePosition<?, ?> position
          ? cellAt(position)
          : null;
    }

    @Override
    public void setAnchor(Cell<E> cell) {
      node.getProperties().put(ANCHOR, new TablePosition<>(node, cell.row(), cell.column()));
    }

    @SuppressWarnings("unchecked")
    private Cell<E> cellAt(TablePosition<?, ?> position) {
      return new Cell<>(position.getRow(), (TableColumn<E, ?>) position.getTableColumn());
    }
  }

  record OfList<E>(ListView<E> node) implements Control<E> {
    @Override
    public ObjectProperty<ObservableList<E>> items() {
      return node.itemsProperty();
    }

    @Override
    public @Nullable MultipleSelectionModel<E> selection() {
      return node.getSelectionModel();
    }

    @Override
    public @Nullable FocusModel<E> focusModel() {
      return node.getFocusModel();
    }

    @Override
    public List<Cell<E>> selected() {
      List<Integer> rows = node.getSelectionModel().getSelectedIndices();
      List<Cell<E>> cells = new ArrayList<>();
      // Read forwards, JavaFX counts from the start for each index.
      for (int i = rows.size() - 1; i >= 0; i--) {
        cells.add(new Cell<>(rows.get(i), null));
      }
      Collections.reverse(cells);
      return cells;
    }

    @Override
    public Cell<E> focused() {
      return new Cell<>(
          node.getFocusModel() == null ? -1 : node.getFocusModel().getFocusedIndex(), null);
    }

    @Override
    public void focus(Cell<E> cell) {
      if (node.getFocusModel() != null) {
        node.getFocusModel().focus(cell.row());
      }
    }

    @Override
    public @Nullable Cell<E> anchor() {
      return node.getProperties().get(ANCHOR) instanceof Integer row ? new Cell<>(row, null) : null;
    }

    @Override
    public void setAnchor(Cell<E> cell) {
      node.getProperties().put(ANCHOR, cell.row());
    }
  }
}
