package dev.pathmemo.examples.ui;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Which tasks the table shows. A null status or assignee admits any. */
record Filter(@Nullable Status status, @Nullable String assignee, String search) {
  static Filter none() {
    return new Filter(null, null, "");
  }

  boolean admits(Row row) {
    return (status == null || row.status() == status)
        && (assignee == null || row.assignee().equals(assignee))
        && row.searchText().contains(search.strip().toLowerCase(Locale.ROOT));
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
