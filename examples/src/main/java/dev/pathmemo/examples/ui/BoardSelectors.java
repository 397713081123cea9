package dev.pathmemo.examples.ui;

import dev.pathmemo.incremental.Each;
import dev.pathmemo.selectors.Memoized;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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

  private final Selector<Board, List<Row>> visibleRows =
      Each.of(rows)
          .filter((board, row) -> board.filter().admits(row))
          .sortedByState(board -> Sort.comparatorOf(board.sort()))
          .toList(named("visibleRows"));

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

  /** Each comes after those that it calls. */
  List<Memoized> all() {
    return List.of(counts, workload, rows, visibleRows, tasksById, selectedTask);
  }

  long rowsBuilt() {
    return rows.stats().runs();
  }

  private static SelectorOptions named(String name) {
    return SelectorOptions.defaults().withName(name);
  }
}
