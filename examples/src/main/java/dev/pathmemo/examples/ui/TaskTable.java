package dev.pathmemo.examples.ui;

import static dev.pathmemo.examples.ui.Widgets.label;
import static dev.pathmemo.examples.ui.Widgets.number;
import static dev.pathmemo.examples.ui.Widgets.styleOf;
import static dev.pathmemo.examples.ui.Widgets.styled;

import dev.pathmemo.incremental.ListDiff;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumn.SortType;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The rows that pass the filter, and how many they are. */
final class TaskTable extends VBox {
  private static final int ROWS_ABOVE_SELECTION = 3;

  private final TableView<Row> table = new TableView<>();
  private final Label shown = label("", "caption", "footer");

  TaskTable(Consumer<Action> dispatch) {
    styled(this, "card");
    shown.setId("shown");
    table.setId("table");
    table.setPlaceholder(label("No task matches", "caption"));
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    addColumn(Column.TASK, 90, 90, row -> label("#" + row.id(), "caption"));
    addColumn(Column.TITLE, 200, Double.MAX_VALUE, row -> label(row.title()));
    addColumn(
        Column.STATUS,
        130,
        130,
        row -> label(row.status().toString(), "badge", styleOf(row.status())));
    addColumn(Column.ASSIGNEE, 120, 120, row -> label(row.assignee()));
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, row) ->
                dispatch.accept(Action.select(row == null ? Board.NO_TASK : row.id())));
    // A click on a header only asks for an order. The store's views do the sorting.
    table.setSortPolicy(unused -> true);
    table.setOnSort(event -> dispatch.accept(Action.sortBy(sortInHeader())));
    VBox.setVgrow(table, Priority.ALWAYS);
    getChildren().addAll(table, shown);
  }

  void show(@Nullable Screen before, Screen now) {
    ScrollPosition position = ScrollPosition.of(table);
    ListDiff<Row> diff = ListDiff.between(before == null ? List.of() : before.rows(), now.rows());
    diff.applyTo(table.getItems());
    shown.setText(number(now.rows().size()) + " shown");
    showSort(now.sort());
    showSelection(now.selectedTask().map(Task::id).orElse(Board.NO_TASK));
    if (before == null || !now.isArrangedLike(before)) {
      // The old place means nothing among other rows, so go to the selection, or else the top.
      int selected = table.getSelectionModel().getSelectedIndex();
      new ScrollPosition(Math.max(0, selected - ROWS_ABOVE_SELECTION), 0).restore(table);
    } else if (!diff.isEmpty()) {
      position.after(diff).restore(table);
    }
  }

  /** Goes by id, since to the table a row that moves is one removed and another added. */
  private void showSelection(int id) {
    List<Row> rows = table.getItems();
    int selected = table.getSelectionModel().getSelectedIndex();
    if (selected < 0 || selected >= rows.size() || rows.get(selected).id() != id) {
      IntStream.range(0, rows.size())
          .filter(index -> rows.get(index).id() == id)
          .findFirst()
          .ifPresentOrElse(
              table.getSelectionModel()::clearAndSelect, table.getSelectionModel()::clearSelection);
    }
  }

  private void showSort(@Nullable Sort sort) {
    List<TableColumn<Row, ?>> wanted =
        table.getColumns().stream()
            .filter(column -> sort != null && sort.column().equals(column.getUserData()))
            .toList();
    if (sort != null) {
      wanted.get(0).setSortType(sort.descending() ? SortType.DESCENDING : SortType.ASCENDING);
    }
    if (!table.getSortOrder().equals(wanted)) {
      table.getSortOrder().setAll(wanted);
    }
  }

  /** A shift-click appends a column. The board sorts by one, so the latest wins. */
  private @Nullable Sort sortInHeader() {
    List<TableColumn<Row, ?>> columns = table.getSortOrder();
    if (columns.isEmpty()) {
      return null;
    }
    TableColumn<Row, ?> latest = columns.get(columns.size() - 1);
    return new Sort((Column) latest.getUserData(), latest.getSortType() == SortType.DESCENDING);
  }

  private void addColumn(
      Column which, double minWidth, double maxWidth, Function<Row, Node> content) {
    TableColumn<Row, Row> column = new TableColumn<>(which.toString());
    column.setUserData(which);
    column.setMinWidth(minWidth);
    column.setMaxWidth(maxWidth);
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
