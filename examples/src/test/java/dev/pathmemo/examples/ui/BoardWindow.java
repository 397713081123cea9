package dev.pathmemo.examples.ui;

import dev.pathmemo.selectors.Store;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.TableColumnHeader;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;

/**
 * Works the application's controls and reads its labels, on the JavaFX thread. It sends them events
 * rather than moving the pointer, so it can run on a desktop that is in use.
 */
final class BoardWindow {
  final Stage stage = new Stage();

  private BoardWindow(Consumer<Stage> opener) {
    opener.accept(stage);
    settle();
  }

  /** Runs a script in the application as it starts. */
  static void runApplication(Consumer<BoardWindow> script) throws Throwable {
    run(stage -> new TaskBoardApp().start(stage), script);
  }

  static void run(Store<Board> store, Consumer<BoardWindow> script) throws Throwable {
    run(stage -> TaskBoardApp.open(stage, store), script);
  }

  /** Opens a window, runs a script in it and closes it. */
  private static void run(Consumer<Stage> opener, Consumer<BoardWindow> script) throws Throwable {
    FutureTask<Void> task =
        new FutureTask<>(
            () -> {
              BoardWindow window = new BoardWindow(opener);
              try {
                script.accept(window);
              } finally {
                window.stage.close();
              }
            },
            null);
    Platform.runLater(task);
    try {
      task.get(2, TimeUnit.MINUTES);
    } catch (ExecutionException e) {
      throw e.getCause();
    }
  }

  /** Lets the JavaFX thread do what is queued for it, such as drawing the latest state. */
  void settle() {
    Object key = new Object();
    Platform.runLater(() -> Platform.exitNestedEventLoop(key, null));
    Platform.enterNestedEventLoop(key);
  }

  void press(String button) {
    ((ButtonBase) find(button)).fire();
    settle();
  }

  @SuppressWarnings("unchecked")
  void choose(String comboBox, Object item) {
    ((ComboBox<Object>) find(comboBox)).getSelectionModel().select(item);
    settle();
  }

  /** Types at the caret, a key at a time. */
  void type(String field, String text) {
    Node target = find(field);
    text.chars()
        .forEach(
            c -> {
              Event.fireEvent(
                  target,
                  new KeyEvent(
                      KeyEvent.KEY_TYPED,
                      Character.toString(c),
                      "",
                      KeyCode.UNDEFINED,
                      false,
                      false,
                      false,
                      false));
              settle();
            });
  }

  /** Replaces a field's text in one edit, as pasting does. */
  void paste(String name, String text) {
    TextField field = field(name);
    field.replaceText(0, field.getLength(), text);
    settle();
  }

  TextField field(String name) {
    return (TextField) find(name);
  }

  TableView<?> table() {
    return (TableView<?>) find("table");
  }

  void clickRow(int index) {
    click(rowAt(index).lookup(".table-cell"));
  }

  void clickHeader(Column column) {
    click(
        table().lookupAll(".column-header").stream()
            .filter(
                node ->
                    node instanceof TableColumnHeader header
                        && header.getTableColumn() != null
                        && column.equals(header.getTableColumn().getUserData()))
            .findFirst()
            .orElseThrow());
  }

  /** Scrolls until a row is the first in view, with some of its pixels cut off. */
  void scrollTo(int index, double pixels) {
    table().scrollTo(index);
    ((VirtualFlow<?>) table().lookup(".virtual-flow")).scrollPixels(pixels);
  }

  /** The number of each task in view from the top down, and its height in the window. */
  List<String> inView() {
    VirtualFlow<?> flow = (VirtualFlow<?>) table().lookup(".virtual-flow");
    return IntStream.rangeClosed(
            flow.getFirstVisibleCell().getIndex(), flow.getLastVisibleCell().getIndex())
        .mapToObj(i -> row(i).get(0) + " at " + Math.round(rowAt(i).localToScene(0, 0).getY()))
        .toList();
  }

  int selectedIndex() {
    return table().getSelectionModel().getSelectedIndex();
  }

  Row selectedRow() {
    return (Row) table().getSelectionModel().getSelectedItem();
  }

  private void click(Node cell) {
    Point2D at = cell.localToScene(15, 5);
    for (EventType<MouseEvent> type :
        List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)) {
      Event.fireEvent(
          cell,
          new MouseEvent(
              type,
              at.getX(),
              at.getY(),
              0,
              0,
              MouseButton.PRIMARY,
              1,
              false,
              false,
              false,
              false,
              type.equals(MouseEvent.MOUSE_PRESSED),
              false,
              false,
              false,
              false,
              true,
              null));
    }
    settle();
  }

  /** The text in a row of the table, which must be in view. */
  List<String> row(int index) {
    return labelsIn(rowAt(index));
  }

  /** The text of a label, or of all labels in a part of the window. */
  List<String> text(String id) {
    return labelsIn(find(id));
  }

  /** The runs and hits so far, the outcome and the detail that the panel gives for a selector. */
  List<String> card(String selector) {
    return text("selector-" + selector).subList(1, 4);
  }

  /** The latest update, how many rows it built and which selectors it reran. */
  List<String> latest() {
    return text("history").subList(0, 3);
  }

  Node find(String id) {
    Parent root = stage.getScene().getRoot();
    root.applyCss();
    root.layout();
    return root.lookup("#" + id);
  }

  private Node rowAt(int index) {
    return table().lookupAll(".table-row-cell").stream()
        .filter(
            row ->
                row.isVisible()
                    && row.getParent().isVisible()
                    && ((TableRow<?>) row).getIndex() == index)
        .findFirst()
        .orElseThrow(() -> new AssertionError("Row " + index + " is not in view"));
  }

  private static List<String> labelsIn(Node node) {
    if (node instanceof Label label) {
      return List.of(label.getText());
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream()
            .flatMap(child -> labelsIn(child).stream())
            .toList()
        : List.of();
  }
}
