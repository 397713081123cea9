package dev.pathmemo.examples.ui;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the window shows of one state, apart from the rows, to which the table is bound. */
record Screen(
    Map<Status, Long> counts,
    Map<String, Long> workload,
    Filter filter,
    @Nullable Sort sort,
    Optional<Task> selectedTask) {}
