package dev.pathmemo.examples.ui;

import static dev.pathmemo.examples.ui.Widgets.label;
import static dev.pathmemo.examples.ui.Widgets.number;
import static dev.pathmemo.examples.ui.Widgets.styleOf;
import static dev.pathmemo.examples.ui.Widgets.styled;

import dev.pathmemo.selectors.Store;
import dev.pathmemo.ui.fx.BoundList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.Observable;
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
  private final Store<Board> store;
  private final TableView<Row> table = new TableView<>();
  private final Label shown = label("", "caption", "footer");

  TaskTable(Store<Board> store, Function<Board, List<Row>> rows, Consumer<Action> dispatch) {
    this.store = store;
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
    BoundList.bind(table, store, rows, Row::id).addListener((Observable items) -> showRows());
    showRows();
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener((property, old, row) -> onSelection(old, row, dispatch));
    // A click on a header only asks for an order. The store's views do the sorting.
    table.setSortPolicy(unused -> true);
    table.setOnSort(event -> dispatch.accept(Action.sortBy(sortInHeader())));
    VBox.setVgrow(table, Priority.ALWAYS);
    getChildren().addAll(table, shown);
  }

  void show(Screen screen) {
    showSort(screen.sort());
    showSelection();
  }

  private void showRows() {
    shown.setText(number(table.getItems().size()) + " shown");
    showSelection();
  }

  /** Passes on the user's choice. A task that is renamed, or that a filter hides, stays chosen. */
  private void onSelection(@Nullable Row old, @Nullable Row row, Consumer<Action> dispatch) {
    int chosen = store.get().selectedId();
    if (row != null && idOf(row) != idOf(old) && idOf(row) != chosen) {
      dispatch.accept(Action.select(row.id()));
    } else if (row == null && idOf(old) == chosen && table.getItems().contains(old)) {
      dispatch.accept(Action.select(Board.NO_TASK));
    }
  }

  /** For a task that an action has chosen, or that a filter shows again. */
  private void showSelection() {
    int chosen = store.get().selectedId();
    List<Row> rows = table.getItems();
    if (idOf(table.getSelectionModel().getSelectedItem()) != chosen) {
      IntStream.range(0, rows.size())
          .filter(index -> rows.get(index).id() == chosen)
          .findFirst()
          .ifPresentOrElse(
              table.getSelectionModel()::clearAndSelect, table.getSelectionModel()::clearSelection);
    }
  }

  private static int idOf(@Nullable Row row) {
    return row == null ? Board.NO_TASK : row.id();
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
