package dev.pathmemo.examples.ui;

import org.jspecify.annotations.Nullable;

/** Which tasks the table shows. A null status or assignee admits any. */
record Filter(@Nullable Status status, @Nullable String assignee, String search) {
  static Filter none() {
    return new Filter(null, null, "");
  }

  Filter withStatus(@Nullable Status status) {
    return new Filter(status, assignee, search);
  }

  Filter withAssignee(@Nullable String assignee) {
    return new Filter(status, assignee, search);
  }

  Filter withSearch(String search) {
    return new Filter(status, assignee, search);
  }
}
