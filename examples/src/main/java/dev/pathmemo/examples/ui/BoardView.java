package dev.pathmemo.examples.ui;

import static dev.pathmemo.examples.ui.Widgets.label;
import static dev.pathmemo.examples.ui.Widgets.spacer;
import static dev.pathmemo.examples.ui.Widgets.styled;

import dev.pathmemo.selectors.Store;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Lays out the window, and binds each part to its selector. */
final class BoardView extends BorderPane {
  private final Store<Board> store;
  private final SelectorPanel panel;

  /** Set while the store fills the controls, whose listeners must not take that for input. */
  private boolean rendering;

  BoardView(Store<Board> store, BoardSelectors selectors) {
    this.store = store;
    this.panel = new SelectorPanel(selectors);
    Summary summary = new Summary();
    FilterBar filterBar = new FilterBar(this::dispatch);
    TaskTable table = new TaskTable(this::dispatch);
    TaskEditor editor = new TaskEditor(this::dispatch);

    bind(selectors.counts, summary::showCounts);
    bind(selectors.workload, summary::showWorkload);
    bind(Board::filter, filterBar::show);
    bind(selectors.visibleRows, table::showRows);
    bind(Board::selectedId, table::showSelection);
    bind(selectors.selectedTask, editor::show);
    panel.report("Open the board");

    Button add = styled(new Button("Add task"), "primary");
    add.setId("add");
    add.setOnAction(
        event -> {
          dispatch(Action.add());
          table.scrollToTop();
          editor.focusTitle();
        });
    HBox header = styled(new HBox(label("Task board", "heading"), spacer(), add), "line");
    VBox.setVgrow(table, Priority.ALWAYS);
    setCenter(styled(new VBox(header, summary, filterBar, table, editor), "board"));
    setRight(panel);
  }

  /**
   * Every update comes from the JavaFX thread, so the listeners run there too. If other threads
   * update your store, pass {@code Platform::runLater} to {@code subscribe}.
   */
  private <R> void bind(Function<Board, R> selector, Consumer<R> view) {
    store.subscribe(
        selector,
        value -> {
          rendering = true;
          try {
            view.accept(value);
          } finally {
            rendering = false;
          }
        });
  }

  private void dispatch(Action action) {
    if (!rendering) {
      store.update(action.change());
      panel.report(action.name());
    }
  }
}
