package dev.pathmemo.examples.ui;

import java.util.List;

/** One piece of work, assigned to a team. */
record Task(int id, String title, Status status, String assignee, String notes) {
  static final List<String> ASSIGNEES = List.of("Backend", "Design", "Mobile", "Platform", "Web");

  Task withTitle(String title) {
    return new Task(id, title, status, assignee, notes);
  }

  Task withStatus(Status status) {
    return new Task(id, title, status, assignee, notes);
  }

  Task withAssignee(String assignee) {
    return new Task(id, title, status, assignee, notes);
  }

  Task withNotes(String notes) {
    return new Task(id, title, status, assignee, notes);
  }
}
