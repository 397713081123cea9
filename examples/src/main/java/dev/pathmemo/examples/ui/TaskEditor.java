package dev.pathmemo.examples.ui;

import static dev.pathmemo.examples.ui.Widgets.label;
import static dev.pathmemo.examples.ui.Widgets.showText;
import static dev.pathmemo.examples.ui.Widgets.styled;
import static dev.pathmemo.examples.ui.Widgets.wide;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Edits the selected task. Every keystroke is an update of the store. */
final class TaskEditor extends VBox {
  private final Label heading = label("", "subheading");
  private final TextField title = new TextField();
  private final ComboBox<Status> status = new ComboBox<>();
  private final ComboBox<String> assignee = new ComboBox<>();
  private final TextField notes = new TextField();
  private int id = Board.NO_TASK;

  TaskEditor(Consumer<Action> dispatch) {
    styled(this, "card", "editor");
    heading.setId("editing");
    title.setId("title");
    title.setPromptText("Title");
    title
        .textProperty()
        .addListener((property, old, text) -> dispatch.accept(Action.rename(id, text)));
    status.setId("status");
    status.getItems().addAll(Status.values());
    status
        .valueProperty()
        .addListener((property, old, value) -> dispatch.accept(Action.move(id, value)));
    assignee.setId("assignee");
    assignee.getItems().addAll(Task.ASSIGNEES);
    assignee
        .valueProperty()
        .addListener((property, old, name) -> dispatch.accept(Action.assign(id, name)));
    notes.setId("notes");
    notes.setPromptText("Notes");
    notes
        .textProperty()
        .addListener((property, old, text) -> dispatch.accept(Action.editNotes(id, text)));
    Button delete = styled(new Button("Delete"), "danger");
    delete.setId("delete");
    delete.setOnAction(event -> dispatch.accept(Action.delete(id)));
    getChildren()
        .addAll(
            heading,
            styled(new HBox(wide(title), status, assignee), "line"),
            styled(new HBox(wide(notes), delete), "line"));
  }

  void show(Optional<Task> task) {
    id = task.map(Task::id).orElse(Board.NO_TASK);
    setDisable(task.isEmpty());
    heading.setText(task.isEmpty() ? "Select a task to edit it" : "Task #" + id);
    showText(title, task.map(Task::title).orElse(""));
    status.setValue(task.map(Task::status).orElse(null));
    assignee.setValue(task.map(Task::assignee).orElse(null));
    showText(notes, task.map(Task::notes).orElse(""));
  }

  void focusTitle() {
    title.requestFocus();
    title.selectAll();
  }
}
