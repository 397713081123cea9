package dev.pathmemo.benchmarks.views;

import io.vavr.collection.Vector;
import java.util.Map;

/**
 * The state.
 *
 * @param <C> the collection that holds the tasks
 */
interface Board<C> {
  /** Has the field declared by its class, as Vavr's users declare it. */
  record OfVector(Vector<Task> tasks, Map<Integer, User> users, String search)
      implements Board<Vector<Task>> {}

  record OfAny<C>(C tasks, Map<Integer, User> users, String search) implements Board<C> {}

  /** The id is also the task's index in a list. */
  record Task(int id, String title, int owner, boolean open, long points) {}

  record User(int id, String name) {}

  record Row(String title, String owner) {}

  @SuppressWarnings("unchecked")
  static <C> Board<C> of(C tasks, Map<Integer, User> users, String search) {
    return tasks instanceof Vector<?> vector
        ? (Board<C>) new OfVector((Vector<Task>) vector, users, search)
        : new OfAny<>(tasks, users, search);
  }

  C tasks();

  Map<Integer, User> users();

  String search();

  default boolean shows(Task task) {
    return task.open() && task.title().contains(search());
  }

  @SuppressWarnings("NullAway") // Every owner is a user.
  default Row rowOf(Task task) {
    return new Row(task.title(), users().get(task.owner()).name());
  }
}
