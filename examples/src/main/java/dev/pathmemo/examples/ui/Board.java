package dev.pathmemo.examples.ui;

import java.util.List;

/** The whole state of the application. It holds nothing that can be derived. */
record Board(List<Task> tasks, Filter filter, int selectedId, int nextId) {
  /** The {@code selectedId} while no task is selected. */
  static final int NO_TASK = 0;

  Board withTasks(List<Task> tasks) {
    return new Board(tasks, filter, selectedId, nextId);
  }

  Board withFilter(Filter filter) {
    return new Board(tasks, filter, selectedId, nextId);
  }

  Board withSelectedId(int selectedId) {
    return new Board(tasks, filter, selectedId, nextId);
  }
}
