package dev.pathmemo.ui;

import static dev.pathmemo.ui.Toolkit.FX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.selectors.Store;
import dev.pathmemo.testing.Heap;
import dev.pathmemo.ui.fx.BoundList;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.IntegerBinding;
import javafx.collections.ListChangeListener;
import javafx.scene.control.ListView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** The JavaFX thread needs a display even without a window. */
@EnabledIf(Toolkit.HAS_DISPLAY)
class BoundListTest {
  private final Store<List<Row>> store = Store.of(Row.many(3));
  private final BoundList<Row> list = FX.get(() -> BoundList.of(store, all -> all, Row::id));

  @Test
  void loadingAThousandRowsIsOneRangeOnTheJavaFxThread() {
    List<String> heard = new ArrayList<>();
    list.addListener(
        (ListChangeListener<Row>)
            change -> {
              while (change.next()) {
                heard.add(change.getAddedSize() + " " + Platform.isFxApplicationThread());
              }
            });

    set(Row.many(1003));

    assertThat(heard).containsExactly("1000 true");
  }

  @Test
  void javaFxsOwnListsAndBindingsFollowRandomEdits() {
    set(Row.many(200));
    Comparator<Row> byId = Comparator.comparingInt(Row::id);
    List<Row> mirror = new ArrayList<>();
    Bindings.bindContent(mirror, list);
    List<Row> even = list.filtered(row -> row.id() % 2 == 0);
    List<Row> sorted = list.sorted(byId);
    IntegerBinding size = Bindings.size(list);
    Random random = new Random(2);
    for (int step = 1; step <= 100; step++) {
      List<Row> rows = Row.edited(store.get(), random, 1000 * step);
      set(rows);

      assertThat(mirror).isEqualTo(rows).hasSize(size.get());
      assertThat(even).isEqualTo(rows.stream().filter(row -> row.id() % 2 == 0).toList());
      assertThat(sorted).isEqualTo(rows.stream().sorted(byId).toList());
    }
    assertThat(Toolkit.UNCAUGHT).isEmpty();
  }

  @Test
  void aListenerThatThrowsDoesNotStopTheOthers() {
    List<Row> mirror = new ArrayList<>();
    InvalidationListener failing =
        observable -> {
          throw new IllegalStateException("failed");
        };
    list.addListener(failing);
    Bindings.bindContent(mirror, list);

    set(Row.many(4));
    list.removeListener(failing);
    set(Row.many(5));

    assertThat(mirror).hasSize(5);
    assertThat(Toolkit.UNCAUGHT).singleElement().asString().endsWith("failed");
    Toolkit.UNCAUGHT.clear();
  }

  @Test
  void itCannotBeEdited() {
    for (Runnable edit :
        List.<Runnable>of(
            list::clear,
            () -> list.add(new Row(9, "")),
            () -> list.setAll(List.of()),
            () -> list.sort(Comparator.comparing(Row::title)))) {
      assertThatThrownBy(edit::run).hasMessageContaining("Update the store");
    }
  }

  @Test
  void onceClosedTheStoreDoesNotKeepTheControl() {
    Reference<?> view =
        FX.get(
            () -> {
              ListView<Row> control = new ListView<>();
              BoundList.bind(control, store, all -> all, Row::id).close();
              return new WeakReference<>(control);
            });
    list.close();
    set(List.of());

    assertThat(Heap.survivors(List.of(view))).isZero();
    assertThat(list).hasSize(3);
  }

  private void set(List<Row> rows) {
    store.update(old -> rows);
    FX.run(() -> {});
  }
}
