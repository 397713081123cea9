package dev.pathmemo.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.selectors.Store;
import dev.pathmemo.ui.Window.Drawn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.TableView;
import javax.swing.JTable;
import javax.swing.RowSorter;
import javax.swing.SortOrder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds each of the four controls to the same behaviour, in a real window. */
@EnabledIf(Toolkit.HAS_DISPLAY)
class WindowTest {
  enum Kind {
    TABLE_VIEW,
    LIST_VIEW,
    J_TABLE,
    J_LIST
  }

  private final Store<List<Row>> store = Store.of(Row.many(300), Toolkit.UNCAUGHT::add);
  private Toolkit ui;
  private Window window;

  @AfterEach
  void closeTheWindow() {
    ui.run(window::close);
    window.binding.close();
    List<Throwable> errors = List.copyOf(Toolkit.UNCAUGHT);
    Toolkit.UNCAUGHT.clear();
    assertThat(errors).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void oneSelectedRowOutlastsRenamesInsertsMovesAndSorts(Kind kind) {
    open(kind);
    ui.run(() -> window.select(5));
    List<Consumer<List<Row>>> edits =
        List.of(
            rows -> rows.set(5, rows.get(5).renamed()),
            rows -> rows.set(2, rows.get(2).renamed()),
            rows -> {
              rows.set(5, rows.get(5).renamed());
              rows.add(5, new Row(1000, "just above"));
            },
            rows -> rows.add(rows.remove(6).renamed()),
            rows -> rows.add(0, new Row(1001, "pushes it past the old end")),
            rows -> rows.subList(10, 20).clear(),
            Collections::reverse,
            rows -> Collections.shuffle(rows, new Random(1)));
    for (Consumer<List<Row>> edit : edits) {
      edit(edit);
      ui.run(
          () -> {
            assertThat(window.selected()).containsExactly(row(5));
            assertThat(List.of(window.lead(), window.focused(), window.anchor()))
                .containsOnly(row(5));
            assertThat(window.inView()).extracting(Drawn::row).isSubsetOf(store.get());
          });
    }
    assertThat(window.heard).doesNotContainNull().extracting(Row::id).containsOnly(5);

    int index = store.get().indexOf(row(5));
    edit(rows -> rows.remove(index));
    assertThat(ui.get(window::selected)).isEmpty();
    assertThat(ui.get(window::focused)).isEqualTo(store.get().get(index));
    assertThat(window.heard).last().isNull();

    edit(List::clear);
    edit(rows -> rows.addAll(Row.many(10)));
    assertThat(ui.get(window::selected)).isEmpty();
    assertThat(ui.get(window::inView)).extracting(Drawn::row).isEqualTo(Row.many(10));
  }

  @ParameterizedTest
  @EnumSource
  void manySelectedRowsAndTheFocusOutlastRandomEdits(Kind kind) {
    open(kind);
    ui.run(window::allowMany);
    Random random = new Random(kind.name().hashCode());
    for (int round = 1; round <= 8; round++) {
      int size = store.get().size();
      int[] indexes = random.ints(round % 2 == 0 ? 3 : 60, 0, size).distinct().toArray();
      int focus = random.nextInt(size);
      List<Integer> ids = new ArrayList<>();
      for (int index : indexes) {
        ids.add(store.get().get(index).id());
      }
      int focusId = store.get().get(focus).id();
      ui.run(
          () -> {
            window.select(indexes);
            window.focus(focus);
          });
      for (int step = 0; step < 5; step++) {
        List<Row> rows = Row.edited(store.get(), random, 1000 * round + 100 * step);
        store.update(old -> rows);

        assertThat(ui.get(window::selected))
            .as("round %s, step %s", round, step)
            .containsExactlyInAnyOrderElementsOf(
                rows.stream().filter(row -> ids.contains(row.id())).toList());
        if (row(focusId) != null) {
          assertThat(ui.get(window::focused)).isEqualTo(row(focusId));
        }
        if (row(ids.get(0)) != null) {
          assertThat(ui.get(window::anchor)).isEqualTo(row(ids.get(0)));
        }
        if (ui == Toolkit.FX && row(ids.get(ids.size() - 1)) != null) {
          assertThat(ui.get(window::lead)).isEqualTo(row(ids.get(ids.size() - 1)));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theViewStaysWithItsRows(Kind kind) {
    open(kind);
    edit(rows -> rows.add(0, new Row(999, "arrives at the top")));
    assertThat(ui.get(window::inView).get(0)).isEqualTo(new Drawn(row(999), 0));

    ui.run(() -> window.scrollTo(201, 7));
    List<Drawn> place = ui.get(window::inView);
    assertThat(place.get(0)).isEqualTo(new Drawn(row(200), -7));
    List<Consumer<List<Row>>> edits =
        List.of(
            rows -> rows.set(3, rows.get(3).renamed()),
            rows -> rows.addAll(0, Row.many(1500).subList(1000, 1500)),
            rows -> rows.add(rows.remove(0)),
            rows -> rows.removeIf(row -> row.id() >= 1000 && row.id() % 2 == 0),
            rows -> rows.removeIf(row -> row.id() >= 999));
    for (Consumer<List<Row>> edit : edits) {
      edit(edit);
      assertThat(ui.get(window::inView)).isEqualTo(place);
    }

    // The selected row moves away alone, and the view does not follow.
    ui.run(() -> window.select(203));
    edit(rows -> rows.add(0, rows.remove(203).renamed()));
    assertThat(ui.get(window::inView)).startsWith(place.get(0), place.get(1), place.get(2));

    edit(Collections::reverse);
    assertThat(ui.get(window::inView)).startsWith(place.get(0));

    Drawn fifth = ui.get(window::inView).get(4);
    ui.run(() -> window.select(store.get().indexOf(fifth.row())));
    edit(Collections::reverse);
    assertThat(ui.get(window::inView)).contains(fifth);

    // A quarter of the list moves with the selected row, though most rows in view do not.
    edit(
        rows -> {
          int end = rows.indexOf(fifth.row()) + 1;
          Collections.rotate(rows.subList(end - 78, end + 79), -78);
        });
    assertThat(ui.get(window::inView)).contains(fifth);

    // So many rows arrive in view above the selected one that they would push it out.
    edit(rows -> rows.addAll(rows.indexOf(fifth.row()), Row.many(2050).subList(2000, 2050)));
    assertThat(ui.get(window::inView)).contains(fifth);
  }

  @ParameterizedTest
  @EnumSource(names = {"TABLE_VIEW", "LIST_VIEW"})
  void listenersOfTheSelectedItemsSeeNoOtherRow(Kind kind) {
    open(kind);
    List<Row> seen = new ArrayList<>();
    ObservableList<Row> selected = ((FxWindow) window).selection.getSelectedItems();
    ui.run(
        () -> {
          window.allowMany();
          window.select(5, 298, 299);
          selected.addListener((ListChangeListener<Row>) change -> seen.addAll(selected));
        });

    edit(rows -> rows.subList(0, 3).clear());
    edit(Collections::reverse);

    assertThat(seen).containsOnly(row(5), row(298), row(299));
  }

  @ParameterizedTest
  @EnumSource
  void aLargeSelectionLeavesOutARowThatArrivesInsideIt(Kind kind) {
    store.update(rows -> Row.many(1100));
    open(kind);
    ui.run(
        () -> {
          window.allowMany();
          window.selectAll();
        });

    edit(rows -> rows.add(500, new Row(-1, "new")));
    edit(rows -> rows.remove(0));
    edit(rows -> rows.subList(0, 3).clear());

    assertThat(ui.get(window::selected)).isEqualTo(Row.many(1100).subList(4, 1100));
  }

  @Test
  @SuppressWarnings("unchecked")
  void selectedCellsKeepTheirColumns() {
    open(Kind.TABLE_VIEW);
    TableView<Row> table = (TableView<Row>) ((FxWindow) window).control;
    ui.run(
        () -> {
          window.allowMany();
          table.getSelectionModel().setCellSelectionEnabled(true);
          table.getSelectionModel().select(1, table.getColumns().get(0));
          table.getSelectionModel().select(3, table.getColumns().get(1));
        });

    edit(Collections::reverse);
    edit(rows -> rows.add(0, new Row(1000, "above")));

    ui.run(
        () ->
            assertThat(table.getSelectionModel().getSelectedCells())
                .extracting(cell -> cell.getRow() + " " + cell.getTableColumn().getText())
                .containsExactlyInAnyOrder("299 left", "297 right"));
  }

  @Test
  @SuppressWarnings("unchecked")
  void aSelectionModelThatIsSetLaterIsPutRightToo() {
    open(Kind.TABLE_VIEW);
    TableView<Row> table = (TableView<Row>) ((FxWindow) window).control;
    ui.run(
        () -> {
          table.setFocusModel(new TableView.TableViewFocusModel<>(table));
          window.select(5);
        });

    edit(rows -> rows.add(0, rows.remove(5).renamed()));

    assertThat(ui.get(window::selected)).containsExactly(row(5));
    assertThat(ui.get(() -> table.getFocusModel().getFocusedItem())).isEqualTo(row(5));
  }

  @Test
  @SuppressWarnings("unchecked")
  void aListenerMaySelectAndShowARowThatArrives() {
    open(Kind.TABLE_VIEW);
    TableView<Row> table = (TableView<Row>) ((FxWindow) window).control;
    ListChangeListener<Row> listener =
        change -> {
          change.next();
          table.getSelectionModel().clearAndSelect(change.getFrom());
          table.scrollTo(change.getFrom());
        };
    ui.run(
        () -> {
          window.select(5);
          table.getItems().addListener(listener);
        });

    edit(rows -> rows.add(200, new Row(1000, "new")));

    assertThat(ui.get(window::selected)).containsExactly(row(1000));
    assertThat(ui.get(window::anchor)).isEqualTo(row(1000));
    assertThat(ui.get(window::inView)).extracting(Drawn::row).contains(row(1000));
  }

  @Test
  void aTableWithARowSorterKeepsItsSelectionAndPlace() {
    open(Kind.J_TABLE);
    JTable table = (JTable) ((SwingWindow) window).control;
    ui.run(
        () -> {
          table.setAutoCreateRowSorter(true);
          table.getRowSorter().setSortKeys(List.of(new RowSorter.SortKey(0, SortOrder.DESCENDING)));
          window.scrollTo(100, 3);
          window.select(102);
        });
    List<Drawn> place = ui.get(window::inView);

    edit(rows -> rows.add(0, rows.remove(197)));
    edit(rows -> rows.add(new Row(1000, "first on screen")));
    edit(rows -> Collections.shuffle(rows, new Random(1)));

    assertThat(ui.get(window::selected)).containsExactly(row(197));
    assertThat(ui.get(window::inView)).isEqualTo(place);
  }

  private void open(Kind kind) {
    ui = kind == Kind.TABLE_VIEW || kind == Kind.LIST_VIEW ? Toolkit.FX : Toolkit.SWING;
    window =
        ui.get(
            () ->
                ui == Toolkit.FX
                    ? new FxWindow(kind == Kind.TABLE_VIEW, store)
                    : new SwingWindow(kind == Kind.J_TABLE, store));
  }

  private void edit(Consumer<List<Row>> edit) {
    List<Row> rows = new ArrayList<>(store.get());
    edit.accept(rows);
    store.update(old -> List.copyOf(rows));
    ui.run(() -> {});
  }

  private Row row(int id) {
    return store.get().stream().filter(row -> row.id() == id).findFirst().orElse(null);
  }
}
