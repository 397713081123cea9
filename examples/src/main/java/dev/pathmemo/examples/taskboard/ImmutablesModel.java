package dev.pathmemo.examples.taskboard;

import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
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

  static Map<Status, Integer> countByStatus(Seq<Task> tasks) {
    return tasks.groupBy(Task::status).mapValues(Seq::size);
  }

  static Map<String, Integer> openByAssignee(Seq<Task> tasks) {
    return tasks
        .filter(task -> task.status() != Status.DONE)
        .groupBy(Task::assignee)
        .mapValues(Seq::size);
  }

  static Seq<String> matchingTitles(Seq<Task> tasks, String search) {
    return tasks.map(Task::title).filter(title -> title.contains(search)).sorted();
  }

  static String headline(Map<Status, Integer> counts, Seq<String> matches) {
    return counts.getOrElse(Status.DONE, 0) + " done, " + matches.size() + " found";
  }

  @Override
  public List<View<Board>> views() {
    Selector<Board, Map<Status, Integer>> counts =
        Selectors.create(Board::tasks, ImmutablesModel::countByStatus);
    Selector<Board, Map<String, Integer>> workload =
        Selectors.create(Board::tasks, ImmutablesModel::openByAssignee);
    Selector<Board, Seq<String>> matches =
        Selectors.create(Board::tasks, Board::search, ImmutablesModel::matchingTitles);
    Selector<Board, String> headline =
        Selectors.memoize(board -> headline(counts.apply(board), matches.apply(board)));

    return List.of(
        new View<>("counts", counts, board -> countByStatus(board.tasks())),
        new View<>("workload", workload, board -> openByAssignee(board.tasks())),
        new View<>("matches", matches, board -> matchingTitles(board.tasks(), board.search())),
        new View<>(
            "headline",
            headline,
            board ->
                headline(
                    countByStatus(board.tasks()), matchingTitles(board.tasks(), board.search()))));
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
