package dev.pathmemo.examples.ui;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that the window shows of one state, so that rows and selection never come from two. */
record Screen(
    Map<Status, Long> counts,
    Map<String, Long> workload,
    Filter filter,
    @Nullable Sort sort,
    List<Row> rows,
    Optional<Task> selectedTask) {

  /** Whether the rows can differ only by edits of tasks. */
  boolean isArrangedLike(Screen other) {
    return filter.equals(other.filter) && Objects.equals(sort, other.sort);
  }
}
