package dev.pathmemo.examples.taskboard;

import dev.pathmemo.incremental.Each;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.function.Function;
import org.immutables.value.Value;

/** The board as Immutables values and Vavr collections. It is tracked by proxies, with no agent. */
@Value.Style(allParameters = true, jdkOnly = true)
final class ImmutablesModel implements Model<ImmutablesModel.Board> {
  @Value.Immutable
  interface Task {
    String title();

    Status status();

    String assignee();

    String notes();
  }

  @Value.Immutable
  interface Board {
    Seq<Task> tasks();

    String search();

    int cursor();
  }

  static Map<Status, Long> countByStatus(Seq<Task> tasks) {
    return tasks.groupBy(Task::status).mapValues(group -> (long) group.size());
  }

  static Map<String, Long> openByAssignee(Seq<Task> tasks) {
    return tasks
        .filter(task -> task.status() != Status.DONE)
        .groupBy(Task::assignee)
        .mapValues(group -> (long) group.size());
  }

  static Seq<String> matchingTitles(Seq<Task> tasks, String search) {
    return tasks.map(Task::title).filter(title -> title.contains(search)).sorted();
  }

  static String headline(Map<Status, Long> counts, Seq<String> matches) {
    return counts.getOrElse(Status.DONE, 0L) + " done, " + matches.size() + " found";
  }

  @Override
  public List<View<Board>> views() {
    Selector<Board, Map<Status, Long>> counts =
        Selectors.create(Board::tasks, ImmutablesModel::countByStatus);
    Selector<Board, Map<String, Long>> workload =
        Selectors.create(Board::tasks, ImmutablesModel::openByAssignee);
    Selector<Board, Seq<String>> matches =
        Selectors.create(Board::tasks, Board::search, ImmutablesModel::matchingTitles);
    Selector<Board, String> headline =
        Selectors.memoize(board -> headline(counts.apply(board), matches.apply(board)));

    // The same as incremental views, which after an edit do the work for that task alone.
    Each<Board, Task> tasks = Each.of(Board::tasks);
    var eachCounts = tasks.countBy(Task::status);
    var eachWorkload = tasks.filter(task -> task.status() != Status.DONE).countBy(Task::assignee);
    Selector<Board, List<String>> eachMatches =
        tasks
            .map(Task::title)
            .filter((board, title) -> title.contains(board.search()))
            .sortedBy(title -> title)
            .toList();
    Selector<Board, String> eachHeadline =
        Selectors.memoize(
            board ->
                headline(
                    HashMap.ofAll(eachCounts.apply(board)),
                    Vector.ofAll(eachMatches.apply(board))));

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
  public Object inJdkCollections(Object result) {
    if (result instanceof Map<?, ?> map) {
      return map.toJavaMap();
    }
    return result instanceof Seq<?> seq ? seq.asJava() : result;
  }

  @Override
  public String name() {
    return "Immutables and Vavr";
  }

  @Override
  public Board initial(int tasks) {
    return ImmutableBoard.of(
        Vector.tabulate(
            tasks,
            i -> ImmutableTask.of("Task " + i, Status.ALL.get(i % 3), Edit.PEOPLE.get(i % 4), "")),
        "42",
        0);
  }

  @Override
  public int taskCount(Board board) {
    return board.tasks().size();
  }

  @Override
  public Board apply(Board current, Edit edit) {
    ImmutableBoard board = ImmutableBoard.copyOf(current);
    ImmutableTask old = ImmutableTask.copyOf(board.tasks().get(edit.index()));
    Function<Task, Board> replace =
        task -> board.withTasks(board.tasks().update(edit.index(), task));
    return switch (edit.type()) {
      case MOVE_CURSOR -> board.withCursor(edit.index());
      case SEARCH -> board.withSearch(edit.text());
      case WRITE_NOTES -> replace.apply(old.withNotes(edit.text()));
      case SET_STATUS -> replace.apply(old.withStatus(edit.status()));
      case RENAME -> replace.apply(old.withTitle(edit.text()));
      case ASSIGN -> replace.apply(old.withAssignee(edit.text()));
      case ADD ->
          board.withTasks(
              board.tasks().append(ImmutableTask.of(edit.text(), Status.TODO, old.assignee(), "")));
      case REMOVE -> board.withTasks(board.tasks().removeAt(edit.index()));
    };
  }
}
