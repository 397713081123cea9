package dev.pathmemo.examples.ui;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.pathmemo.incremental.Each;
import dev.pathmemo.selectors.Memoized;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Everything the window shows, derived from the board. None of these lists its dependencies, and
 * after an edit each view runs its functions for the edited task alone.
 */
final class BoardSelectors {
  private final Each<Board, Task> tasks = Each.of(Board::tasks);

  private final Selector<Board, Map<Status, Long>> counts =
      tasks.countBy(Task::status, named("counts"));

  private final Selector<Board, Map<String, Long>> workload =
      tasks.filter(task -> task.status() != Status.DONE).countBy(Task::assignee, named("workload"));

  /** Comes before the filter, so that a row outlives being hidden and a search builds none. */
  private final Selector<Board, List<Row>> rows = tasks.map(Row::of).toList(named("rows"));

  private final Selector<Board, List<Row>> matching =
      Each.of(rows).filter((board, row) -> board.filter().admits(row)).toList(named("matching"));

  /**
   * Made here, once: a view made inside a selector would start afresh on every run. One costs
   * nothing until it is chosen, and catches up when it is chosen again.
   */
  private final Map<Sort, Selector<Board, List<Row>>> sorted =
      Sort.ALL.stream().collect(toUnmodifiableMap(identity(), this::sortedView));

  /** Does not rerun while the view that it chose gives the same list, as after editing notes. */
  private final Selector<Board, List<Row>> visibleRows =
      Selectors.memoize(board -> viewFor(board.sort()).apply(board), named("visibleRows"));

  private final Selector<Board, Map<Integer, Task>> tasksById =
      tasks.toMap(Task::id, task -> task, named("tasksById"));

  private final Selector<Board, Optional<Task>> selectedTask =
      Selectors.memoize(
          board -> Optional.ofNullable(tasksById.apply(board).get(board.selectedId())),
          named("selectedTask"));

  List<Row> visibleRows(Board board) {
    return visibleRows.apply(board);
  }

  Screen screen(Board board) {
    return new Screen(
        counts.apply(board),
        workload.apply(board),
        board.filter(),
        board.sort(),
        selectedTask.apply(board));
  }

  /** The selectors at work under a sort, each after those that it calls. */
  List<Memoized> inUse(@Nullable Sort sort) {
    return sort == null
        ? List.of(counts, workload, rows, matching, visibleRows, tasksById, selectedTask)
        : List.of(
            counts, workload, rows, matching, viewFor(sort), visibleRows, tasksById, selectedTask);
  }

  long rowsBuilt() {
    return rows.stats().runs();
  }

  private Selector<Board, List<Row>> sortedView(Sort sort) {
    return Each.of(matching)
        .sortedBy(row -> row, sort.comparator())
        .toList(named("by " + sort.label()));
  }

  private Selector<Board, List<Row>> viewFor(@Nullable Sort sort) {
    return sort == null ? matching : Objects.requireNonNull(sorted.get(sort));
  }

  private static SelectorOptions named(String name) {
    return SelectorOptions.defaults().withName(name);
  }
}
