package dev.pathmemo.examples.taskboard;

import java.util.List;

/** The columns of the board. */
enum Status {
  TODO,
  DOING,
  DONE;

  static final List<Status> ALL = List.of(values());
}
