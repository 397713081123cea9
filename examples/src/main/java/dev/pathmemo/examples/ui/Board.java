package dev.pathmemo.examples.ui;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The whole state of the application. It holds nothing that can be derived. Without a sort, the
 * table has the order of the tasks.
 */
record Board(List<Task> tasks, Filter filter, @Nullable Sort sort, int selectedId, int nextId) {
  /** The {@code selectedId} while no task is selected. */
  static final int NO_TASK = 0;

  Board withTasks(List<Task> tasks) {
    return new Board(tasks, filter, sort, selectedId, nextId);
  }

  Board withFilter(Filter filter) {
    return new Board(tasks, filter, sort, selectedId, nextId);
  }

  Board withSort(@Nullable Sort sort) {
    return new Board(tasks, filter, sort, selectedId, nextId);
  }

  Board withSelectedId(int selectedId) {
    return new Board(tasks, filter, sort, selectedId, nextId);
  }
}
