package dev.pathmemo.examples.taskboard;

/** The columns of the board. */
enum Status {
  TODO,
  DOING,
  DONE
}
