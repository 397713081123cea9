package dev.pathmemo.benchmarks.views;

import java.util.Map;

/**
 * The state.
 *
 * @param <C> the collection that holds the tasks
 */
record Board<C>(C tasks, Map<Integer, User> users, String search) {
  /** The id is also the task's index in a list. */
  record Task(int id, String title, int owner, boolean open, long points) {}

  record User(int id, String name) {}

  record Row(String title, String owner) {}

  boolean shows(Task task) {
    return task.open() && task.title().contains(search);
  }

  @SuppressWarnings("NullAway") // Every owner is a user.
  Row rowOf(Task task) {
    return new Row(task.title(), users.get(task.owner()).name());
  }
}
