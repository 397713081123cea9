package dev.pathmemo.ui;

import static dev.pathmemo.ui.Toolkit.SWING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.incremental.Each;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Store;
import dev.pathmemo.testing.Heap;
import dev.pathmemo.ui.swing.BoundListModel;
import dev.pathmemo.ui.swing.BoundTableModel;
import dev.pathmemo.ui.swing.Column;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import javax.swing.event.TableModelEvent;
import org.junit.jupiter.api.Test;

/** Needs no display, so it also covers what both toolkits share. */
class SwingModelTest {
  private static final List<Column<Row>> COLUMNS =
      List.of(Column.of("Id", int.class, Row::id), Column.of("Title", Row::title));

  private final List<Throwable> errors = new ArrayList<>();
  private final Store<List<Row>> store = Store.of(Row.many(3), errors::add);
  private final List<String> events = new ArrayList<>();

  @Test
  void aModelStartsWithTheCurrentRows() {
    BoundTableModel<Row> model = watch(all -> all, Row::id);

    assertThat(model.getRowCount()).isEqualTo(3);
    assertThat(model.getValueAt(2, 1)).isEqualTo("row 2");
    assertThat(model.getColumnName(1)).isEqualTo("Title");
    assertThat(model.getColumnClass(0)).isEqualTo(Integer.class);
    assertThat(model.isCellEditable(0, 0)).isFalse();
  }

  @Test
  void statesThatComeWhileTheThreadIsBusyAreSkipped() {
    AtomicInteger runs = new AtomicInteger();
    watch(counted(runs, all -> all), Row::id);

    SWING.run(
        () ->
            CompletableFuture.runAsync(
                    () ->
                        IntStream.rangeClosed(4, 1003).forEach(n -> store.update(s -> Row.many(n))))
                .join());
    SWING.run(() -> {});

    assertThat(events).containsExactly("insert 3..1002");
    assertThat(runs).hasValue(2);
  }

  @Test
  void aStoreThatNeverRestsLeavesTheThreadTimeForOtherWork() {
    BoundTableModel<Row> model = watch(all -> all, Row::id);
    model.addTableModelListener(event -> store.update(rows -> Row.many(rows.size() % 5 + 1)));

    set(Row.many(4));

    SWING.run(model::close);
    assertThat(errors).isEmpty();
    assertThat(events).isNotEmpty();
  }

  @Test
  void oneEditAmongManyRowsIsOneEventAndTwoKeys() {
    List<Row> rows = new ArrayList<>(Row.many(100_000));
    set(List.copyOf(rows));
    AtomicInteger keys = new AtomicInteger();
    watch(Each.of((List<Row> all) -> all).toList(), counted(keys, Row::id));
    keys.set(0);

    rows.set(70_000, rows.get(70_000).renamed());
    set(List.copyOf(rows));

    assertThat(events).containsExactly("update 70000..70000");
    assertThat(keys).hasValue(2);
  }

  @Test
  void eachEventFindsTheModelAsItLeavesIt() {
    set(Row.many(600));
    BoundTableModel<Row> model = watch(all -> all, Row::id);
    List<Row> mirror = new ArrayList<>(store.get());
    model.addTableModelListener(
        event -> {
          List<Row> now = IntStream.range(0, model.getRowCount()).mapToObj(model::getRow).toList();
          int from = event.getFirstRow();
          int to = event.getLastRow() + 1;
          if (event.getType() != TableModelEvent.INSERT) {
            mirror.subList(from, to).clear();
          }
          if (event.getType() != TableModelEvent.DELETE) {
            mirror.addAll(from, now.subList(from, to));
          }
          if (!mirror.equals(now)) {
            throw new IllegalStateException("The model is not as " + events + " left it");
          }
        });
    Random random = new Random(1);
    for (int step = 1; step <= 150; step++) {
      events.clear();
      set(Row.edited(store.get(), random, 1000 * step));
      assertThat(errors).isEmpty();
      assertThat(mirror).isEqualTo(store.get());
      assertThat(events).hasSizeLessThanOrEqualTo(64);
    }
  }

  @Test
  void aDuplicateKeyIsReportedAndTheRowsStayUntilItHasGone() {
    Selector<List<Row>, List<Row>> view = Each.of((List<Row> all) -> all).toList();
    BoundTableModel<Row> model = watch(view, Row::id);
    List<Row> rows = store.get();

    set(Stream.concat(rows.stream(), Stream.of(new Row(1, "twin"))).toList());
    assertThat(errors).singleElement().asString().contains("Duplicate key 1");
    assertThat(model.getRowCount()).isEqualTo(3);
    assertThatThrownBy(() -> BoundListModel.of(store, view, Row::id))
        .hasMessageContaining("Duplicate key 1");

    set(Stream.concat(rows.stream(), Stream.of(new Row(7, "other"))).toList());
    assertThat(events).containsExactly("insert 3..3");
  }

  @Test
  void aSelectorThatGivesNullIsReported() {
    watch(all -> all.isEmpty() ? null : all, Row::id);
    set(List.of());
    set(Row.many(2));

    assertThat(errors).singleElement().asString().contains("Return an empty list");
    assertThat(events).containsExactly("delete 2..2");
  }

  @Test
  void closingDropsAChangeThatIsQueued() {
    BoundTableModel<Row> model = watch(all -> all, Row::id);
    SWING.run(
        () -> {
          store.update(rows -> List.of());
          model.close();
          model.close();
        });
    set(Row.many(9));

    assertThat(events).isEmpty();
    assertThat(model.getRowCount()).isEqualTo(3);
  }

  @Test
  void onceClosedNeitherTheStoreNorTheModelKeepsTheOther() {
    List<Reference<?>> references = new ArrayList<>();
    BoundListModel<Row> kept =
        SWING.get(
            () -> {
              BoundTableModel<Row> model =
                  BoundTableModel.bind(new JTable(), store, all -> all, Row::id, COLUMNS);
              model.close();
              references.add(new WeakReference<>(model));
              Store<List<Row>> other = Store.of(Row.many(2));
              references.add(new WeakReference<>(other));
              return BoundListModel.of(other, all -> all, Row::id);
            });
    kept.close();
    // Swing holds a new table until it has been validated.
    SWING.run(() -> {});
    SWING.run(() -> {});

    assertThat(Heap.survivors(references)).isZero();
    assertThat(kept.getSize()).isEqualTo(2);
    assertThat(store.get()).hasSize(3);
  }

  private BoundTableModel<Row> watch(Function<List<Row>, List<Row>> rows, Function<Row, ?> key) {
    BoundTableModel<Row> model = BoundTableModel.of(store, rows, key, COLUMNS);
    model.addTableModelListener(
        event -> {
          String kind = List.of("delete ", "update ", "insert ").get(event.getType() + 1);
          events.add(
              SwingUtilities.isEventDispatchThread()
                  ? kind + event.getFirstRow() + ".." + event.getLastRow()
                  : "on another thread");
        });
    return model;
  }

  private static <T, R> Function<T, R> counted(AtomicInteger calls, Function<T, R> function) {
    return input -> {
      calls.incrementAndGet();
      return function.apply(input);
    };
  }

  private void set(List<Row> rows) {
    store.update(old -> rows);
    SWING.run(() -> {});
  }
}
