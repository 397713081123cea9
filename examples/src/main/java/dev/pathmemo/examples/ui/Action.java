package dev.pathmemo.examples.ui;

import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something the user does: a pure change of the board, and its name for the side panel. */
record Action(String name, UnaryOperator<Board> change) {
  static Action rename(int id, String title) {
    return edit("Rename #" + id, id, task -> task.withTitle(title));
  }

  static Action move(int id, Status status) {
    return edit("Move #" + id + " to " + status, id, task -> task.withStatus(status));
  }

  static Action assign(int id, String assignee) {
    return edit("Assign #" + id + " to " + assignee, id, task -> task.withAssignee(assignee));
  }

  static Action editNotes(int id, String notes) {
    return edit("Edit notes of #" + id, id, task -> task.withNotes(notes));
  }

  /** Puts a new task on top and selects it. Clears the filter, which might hide it. */
  static Action add() {
    return new Action(
        "Add a task",
        board -> {
          Task task = new Task(board.nextId(), "New task", Status.TODO, Task.ASSIGNEES.get(0), "");
          return new Board(
              Stream.concat(Stream.of(task), board.tasks().stream()).toList(),
              Filter.none(),
              board.sort(),
              task.id(),
              task.id() + 1);
        });
  }

  static Action delete(int id) {
    return new Action(
        "Delete #" + id,
        board ->
            board
                .withTasks(board.tasks().stream().filter(task -> task.id() != id).toList())
                .withSelectedId(Board.NO_TASK));
  }

  static Action select(int id) {
    return new Action(
        id == Board.NO_TASK ? "Select nothing" : "Select #" + id,
        board -> board.withSelectedId(id));
  }

  static Action sortBy(@Nullable Sort sort) {
    return new Action(
        sort == null ? "Stop sorting" : "Sort by " + sort.label(), board -> board.withSort(sort));
  }

  static Action showStatus(@Nullable Status status) {
    return filter("Show " + Objects.toString(status, "any status"), f -> f.withStatus(status));
  }

  static Action showAssignee(@Nullable String assignee) {
    return filter(
        "Show " + Objects.toString(assignee, "any assignee"), f -> f.withAssignee(assignee));
  }

  static Action search(String text) {
    return filter("Search for \"" + text + "\"", f -> f.withSearch(text));
  }

  /** The other tasks keep their instances, which lets selectors skip them. */
  private static Action edit(String name, int id, UnaryOperator<Task> edit) {
    return new Action(
        name,
        board ->
            board.withTasks(
                board.tasks().stream()
                    .map(task -> task.id() == id ? edit.apply(task) : task)
                    .toList()));
  }

  private static Action filter(String name, UnaryOperator<Filter> edit) {
    return new Action(name, board -> board.withFilter(edit.apply(board.filter())));
  }
}
