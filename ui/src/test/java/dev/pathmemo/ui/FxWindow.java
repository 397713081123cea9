package dev.pathmemo.ui;

import dev.pathmemo.selectors.Store;
import dev.pathmemo.ui.fx.BoundList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.FocusModel;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.stage.Stage;

final class FxWindow extends Window {
  final Control control;
  private final Stage stage = new Stage();
  final MultipleSelectionModel<Row> selection;
  private final FocusModel<Row> focus;
  private final BoundList<Row> rows;

  FxWindow(boolean isTable, Store<List<Row>> store) {
    if (isTable) {
      TableView<Row> table = new TableView<>();
      for (String name : List.of("left", "right")) {
        TableColumn<Row, Row> column = new TableColumn<>(name);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setPrefWidth(100);
        table.getColumns().add(column);
      }
      control = table;
      selection = table.getSelectionModel();
      focus = table.getFocusModel();
      rows = BoundList.bind(table, store, all -> all, Row::id);
    } else {
      ListView<Row> view = new ListView<>();
      control = view;
      selection = view.getSelectionModel();
      focus = view.getFocusModel();
      rows = BoundList.bind(view, store, all -> all, Row::id);
    }
    binding = rows;
    selection.selectedItemProperty().addListener((property, old, row) -> heard.add(row));
    stage.setScene(new Scene(control, 400, 300));
    stage.show();
  }

  @Override
  void allowMany() {
    selection.setSelectionMode(SelectionMode.MULTIPLE);
  }

  @Override
  void select(int... indexes) {
    selection.clearAndSelect(indexes[0]);
    Arrays.stream(indexes).forEach(index -> selection.select(index));
  }

  @Override
  void selectAll() {
    selection.selectAll();
  }

  @Override
  void focus(int index) {
    focus.focus(index);
  }

  @Override
  List<Row> selected() {
    List<Row> selected = List.copyOf(selection.getSelectedItems());
    for (int i = 0; i < rows.size(); i++) {
      if (selection.isSelected(i) != selected.contains(rows.get(i))) {
        throw new AssertionError("The selection model contradicts itself at " + i);
      }
    }
    return selected;
  }

  @Override
  Row lead() {
    return selection.getSelectedItem();
  }

  @Override
  Row focused() {
    return focus.getFocusedItem();
  }

  @Override
  Row anchor() {
    Object anchor = control.getProperties().get("anchor");
    return rows.get(anchor instanceof TablePosition<?, ?> cell ? cell.getRow() : (int) anchor);
  }

  @Override
  void scrollTo(int index, int pixels) {
    flow().scrollToTop(index);
    flow().scrollPixels(pixels);
  }

  @Override
  List<Drawn> inView() {
    VirtualFlow<?> flow = flow();
    return IntStream.rangeClosed(
            flow.getFirstVisibleCell().getIndex(), flow.getLastVisibleCell().getIndex())
        .mapToObj(
            index -> {
              IndexedCell<?> row = flow.getVisibleCell(index);
              IndexedCell<?> cell =
                  control instanceof TableView ? (IndexedCell<?>) row.lookup(".table-cell") : row;
              return new Drawn((Row) cell.getItem(), Math.round(row.getLayoutY()));
            })
        .toList();
  }

  @Override
  void close() {
    stage.close();
  }

  private VirtualFlow<?> flow() {
    control.applyCss();
    control.layout();
    return (VirtualFlow<?>) control.lookup(".virtual-flow");
  }
}
