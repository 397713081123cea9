package dev.pathmemo.oracle.views;

import dev.pathmemo.oracle.views.Boards.Board;
import dev.pathmemo.oracle.views.Boards.Task;

/**
 * Elements that hold a task twice, or it and a copy. In each class one method of its own tells
 * which, and no function of the view names that code.
 */
@SuppressWarnings("ReferenceEquality")
final class Pairs {
  interface Pair {
    Task task();

    default boolean isOne() {
      return false;
    }
  }

  record Printed(Task task, Task twin) {
    @Override
    public String toString() {
      return task == twin ? "one" : "two";
    }
  }

  record Ordered(Task task, Task twin) implements Comparable<Ordered> {
    @Override
    public int compareTo(Ordered other) {
      return Boolean.compare(task == twin, other.task == other.twin);
    }
  }

  record Overriding(Task task, Task twin) implements Pair {
    @Override
    public boolean isOne() {
      return task == twin;
    }
  }

  private Pairs() {}

  static Task twinOf(Board b, Task t) {
    return (b.threshold() + t.id()) % 2 == 0 ? t : new Task(t.id(), t.rank(), t.owner(), t.notes());
  }
}
