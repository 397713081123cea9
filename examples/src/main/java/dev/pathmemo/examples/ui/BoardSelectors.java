package dev.pathmemo.examples.ui;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.pathmemo.selectors.Memoized;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Everything the window shows, derived from the board. None of these lists its dependencies: each
 * reruns when something that it read has changed.
 */
final class BoardSelectors {
  /** A line of the table. It copies what it shows: holding the task would depend on the notes. */
  record Row(int id, String title, Status status, String assignee, String searchText) {}

  final Selector<Board, Map<Status, Long>> counts =
      Selectors.memoize(
          board -> board.tasks().stream().collect(groupingBy(Task::status, counting())),
          named("counts"));

  /** Open tasks for each assignee. It never reads the assignee of a finished task. */
  final Selector<Board, Map<String, Long>> workload =
      Selectors.memoize(
          board ->
              board.tasks().stream()
                  .filter(task -> task.status() != Status.DONE)
                  .collect(groupingBy(Task::assignee, counting())),
          named("workload"));

  /** Comes before the filter, so that a row outlives being hidden and a search builds none. */
  final Selector<Board, List<Row>> rows =
      Selectors.mapEach(Board::tasks, BoardSelectors::rowOf, named("rows"));

  /** The equality spares the table a refresh when only a hidden row has changed. */
  final Selector<Board, List<Row>> visibleRows =
      Selectors.memoize(
          board -> matching(rows.apply(board), board.filter()),
          named("visibleRows").withResultEquality(Object::equals));

  /** Returns a task of the state, and so depends on all of that one, and on the ids before it. */
  final Selector<Board, Optional<Task>> selectedTask =
      Selectors.memoize(
          board -> {
            int id = board.selectedId();
            return id == Board.NO_TASK
                ? Optional.empty()
                : board.tasks().stream().filter(task -> task.id() == id).findFirst();
          },
          named("selectedTask"));

  List<Memoized> all() {
    return List.of(counts, workload, rows, visibleRows, selectedTask);
  }

  long rowsBuilt() {
    return rows.stats().runs();
  }

  private static Row rowOf(Task task) {

    String searchText = ("#" + task.id() + " " + task.title()).toLowerCase(Locale.ROOT);
    return new Row(task.id(), task.title(), task.status(), task.assignee(), searchText);
  }

  private static List<Row> matching(List<Row> rows, Filter filter) {
    Status status = filter.status();
    String assignee = filter.assignee();
    String search = filter.search().strip().toLowerCase(Locale.ROOT);
    return rows.stream()
        .filter(row -> status == null || row.status() == status)
        .filter(row -> assignee == null || row.assignee().equals(assignee))
        .filter(row -> row.searchText().contains(search))
        .toList();
  }

  private static SelectorOptions named(String name) {
    return SelectorOptions.defaults().withName(name);
  }
}
