package dev.pathmemo.examples.ui;

import java.util.Locale;

/** A line of the table. It leaves out the notes, so that editing them gives an equal row. */
record Row(int id, String title, Status status, String assignee, String searchText) {
  static Row of(Task task) {
    String searchText = ("#" + task.id() + " " + task.title()).toLowerCase(Locale.ROOT);
    return new Row(task.id(), task.title(), task.status(), task.assignee(), searchText);
  }
}
