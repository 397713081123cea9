package dev.pathmemo.examples.taskboard;

import dev.pathmemo.incremental.Each;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The board as records and JDK collections. It needs no set-up. */
final class RecordModel implements Model<RecordModel.Board> {
  record Task(String title, Status status, String assignee, String notes) {}

  record Board(List<Task> tasks, String search, int cursor) {}

  // The views are plain functions. They list no dependencies.

  static Map<Status, Long> countByStatus(List<Task> tasks) {
    return tasks.stream()
        .collect(Collectors.groupingBy(Task::status, TreeMap::new, Collectors.counting()));
  }

  static Map<String, Long> openByAssignee(List<Task> tasks) {
    return tasks.stream()
        .filter(task -> task.status() != Status.DONE)
        .collect(Collectors.groupingBy(Task::assignee, TreeMap::new, Collectors.counting()));
  }

  static List<String> matchingTitles(List<Task> tasks, String search) {
    return tasks.stream()
        .map(Task::title)
        .filter(title -> title.contains(search))
        .sorted()
        .toList();
  }

  static String headline(Map<Status, Long> counts, List<String> matches) {
    return counts.getOrDefault(Status.DONE, 0L) + " done, " + matches.size() + " found";
  }

  @Override
  public List<View<Board>> views() {
    Selector<Board, Map<Status, Long>> counts =
        Selectors.create(Board::tasks, RecordModel::countByStatus);
    Selector<Board, Map<String, Long>> workload =
        Selectors.create(Board::tasks, RecordModel::openByAssignee);
    Selector<Board, List<String>> matches =
        Selectors.create(Board::tasks, Board::search, RecordModel::matchingTitles);
    // A selector can call others, and takes over their dependencies.
    Selector<Board, String> headline =
        Selectors.memoize(board -> headline(counts.apply(board), matches.apply(board)));

    // The same as incremental views, which after an edit do the work for that task alone.
    Each<Board, Task> tasks = Each.of(Board::tasks);
    Selector<Board, Map<Status, Long>> eachCounts = tasks.countBy(Task::status);
    Selector<Board, Map<String, Long>> eachWorkload =
        tasks.filter(task -> task.status() != Status.DONE).countBy(Task::assignee);
    Selector<Board, List<String>> eachMatches =
        tasks
            .map(Task::title)
            .filter((board, title) -> title.contains(board.search()))
            .sortedBy(title -> title)
            .toList();
    Selector<Board, String> eachHeadline =
        Selectors.memoize(board -> headline(eachCounts.apply(board), eachMatches.apply(board)));

    return List.of(
        new View<>("counts", board -> countByStatus(board.tasks()), counts, eachCounts),
        new View<>("workload", board -> openByAssignee(board.tasks()), workload, eachWorkload),
        new View<>(
            "matches",
            board -> matchingTitles(board.tasks(), board.search()),
            matches,
            eachMatches),
        new View<>(
            "headline",
            board ->
                headline(
                    countByStatus(board.tasks()), matchingTitles(board.tasks(), board.search())),
            headline,
            eachHeadline));
  }

  @Override
  public String name() {
    return "Records and JDK collections";
  }

  @Override
  public Board initial(int tasks) {
    return new Board(
        IntStream.range(0, tasks)
            .mapToObj(i -> new Task("Task " + i, Status.ALL.get(i % 3), Edit.PEOPLE.get(i % 4), ""))
            .toList(),
        "42",
        0);
  }

  @Override
  public int taskCount(Board board) {
    return board.tasks().size();
  }

  @Override
  public Board apply(Board board, Edit edit) {
    Task old = board.tasks().get(edit.index());
    Function<Task, Board> replace =
        task -> withTasks(board, tasks -> tasks.set(edit.index(), task));
    return switch (edit.type()) {
      case MOVE_CURSOR -> new Board(board.tasks(), board.search(), edit.index());
      case SEARCH -> new Board(board.tasks(), edit.text(), board.cursor());
      case WRITE_NOTES ->
          replace.apply(new Task(old.title(), old.status(), old.assignee(), edit.text()));
      case SET_STATUS ->
          replace.apply(new Task(old.title(), edit.status(), old.assignee(), old.notes()));
      case RENAME ->
          replace.apply(new Task(edit.text(), old.status(), old.assignee(), old.notes()));
      case ASSIGN -> replace.apply(new Task(old.title(), old.status(), edit.text(), old.notes()));
      case ADD ->
          withTasks(
              board, tasks -> tasks.add(new Task(edit.text(), Status.TODO, old.assignee(), "")));
      case REMOVE -> withTasks(board, tasks -> tasks.remove(edit.index()));
    };
  }

  private static Board withTasks(Board board, Consumer<List<Task>> change) {
    List<Task> tasks = new ArrayList<>(board.tasks());
    change.accept(tasks);
    return new Board(List.copyOf(tasks), board.search(), board.cursor());
  }
}
