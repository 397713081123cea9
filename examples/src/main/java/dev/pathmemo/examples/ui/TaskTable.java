package dev.pathmemo.examples.ui;

import static dev.pathmemo.examples.ui.Widgets.label;
import static dev.pathmemo.examples.ui.Widgets.number;
import static dev.pathmemo.examples.ui.Widgets.styleOf;
import static dev.pathmemo.examples.ui.Widgets.styled;

import dev.pathmemo.examples.ui.BoardSelectors.Row;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The rows that pass the filter, and how many they are. */
final class TaskTable extends VBox {
  private final TableView<Row> table = new TableView<>();
  private final Label shown = label("", "caption", "footer");
  private int selectedId = Board.NO_TASK;

  TaskTable(Consumer<Action> dispatch) {
    styled(this, "card");
    shown.setId("shown");
    table.setId("table");
    table.setPlaceholder(label("No task matches", "caption"));
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    addColumn("Task", 80, 80, row -> label("#" + row.id(), "caption"));
    addColumn("Title", 200, Double.MAX_VALUE, row -> label(row.title()));
    addColumn(
        "Status", 130, 130, row -> label(row.status().toString(), "badge", styleOf(row.status())));
    addColumn("Assignee", 120, 120, row -> label(row.assignee()));
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, row) ->
                dispatch.accept(Action.select(row == null ? Board.NO_TASK : row.id())));
    VBox.setVgrow(table, Priority.ALWAYS);
    getChildren().addAll(table, shown);
  }

  void showRows(List<Row> rows) {
    table.getItems().setAll(rows);
    shown.setText(number(rows.size()) + " shown");
    showSelection(selectedId);
  }

  void showSelection(int id) {
    selectedId = id;
    table.getItems().stream()
        .filter(row -> row.id() == id)
        .findFirst()
        .ifPresentOrElse(
            table.getSelectionModel()::select, table.getSelectionModel()::clearSelection);
  }

  void scrollToTop() {
    table.scrollTo(0);
  }

  private void addColumn(
      String title, double minWidth, double maxWidth, Function<Row, Node> content) {
    TableColumn<Row, Row> column = new TableColumn<>(title);
    column.setMinWidth(minWidth);
    column.setMaxWidth(maxWidth);
    column.setSortable(false);
    column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
    column.setCellFactory(
        unused ->
            new TableCell<>() {
              @Override
              protected void updateItem(@Nullable Row row, boolean empty) {
                super.updateItem(row, empty);
                setGraphic(empty || row == null ? null : content.apply(row));
              }
            });
    table.getColumns().add(column);
  }
}
