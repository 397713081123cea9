package dev.pathmemo.examples.ui;

import static dev.pathmemo.examples.ui.Widgets.label;
import static dev.pathmemo.examples.ui.Widgets.spacer;
import static dev.pathmemo.examples.ui.Widgets.styled;

import dev.pathmemo.selectors.Store;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Lays out the window, and keeps it up to date with the store. */
final class BoardView extends BorderPane {
  private final Store<Board> store;
  private final SelectorPanel panel;
  private final Summary summary = new Summary();
  private final FilterBar filterBar;
  private final TaskTable table;
  private final TaskEditor editor;

  /** The names of the actions since the window was last drawn. */
  private final List<String> pending = new ArrayList<>(List.of("Open the board"));

  /** Set while the store fills the controls, whose listeners must not take that for input. */
  private boolean rendering;

  BoardView(Store<Board> store, BoardSelectors selectors) {
    this.store = store;
    this.panel = new SelectorPanel(selectors);
    this.filterBar = new FilterBar(this::dispatch);
    this.table = new TaskTable(store, selectors::visibleRows, this::dispatch);
    this.editor = new TaskEditor(this::dispatch);

    Button add = styled(new Button("Add task"), "primary");
    add.setId("add");
    add.setOnAction(
        event -> {
          dispatch(Action.add());
          // Queued behind the drawing, which enables the editor.
          Platform.runLater(editor::focusTitle);
        });
    HBox header = styled(new HBox(label("Task board", "heading"), spacer(), add), "line");
    VBox.setVgrow(table, Priority.ALWAYS);
    setCenter(styled(new VBox(header, summary, filterBar, table, editor), "board"));
    setRight(panel);

    // Any thread may update the store. States that come faster than they are drawn are skipped.
    store.subscribeToLatest(selectors::screen, this::render, Platform::runLater);
  }

  private void render(@Nullable Screen before, Screen now) {
    rendering = true;
    try {
      if (before == null || !before.counts().equals(now.counts())) {
        summary.showCounts(now.counts());
      }
      if (before == null || !before.workload().equals(now.workload())) {
        summary.showWorkload(now.workload());
      }
      filterBar.show(now.filter());
      table.show(now);
      editor.show(now.selectedTask());
      panel.report(describePending());
    } finally {
      pending.clear();
      rendering = false;
    }
  }

  private String describePending() {
    if (pending.isEmpty()) {
      return "Update from elsewhere";
    }
    String last = pending.get(pending.size() - 1);
    return pending.size() == 1 ? last : last + " (" + pending.size() + " updates)";
  }

  private void dispatch(Action action) {
    if (!rendering) {
      pending.add(action.name());
      store.update(action.change());
    }
  }
}
