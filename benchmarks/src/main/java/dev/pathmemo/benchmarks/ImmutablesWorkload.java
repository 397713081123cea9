package dev.pathmemo.benchmarks;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.function.UnaryOperator;
import org.immutables.value.Value;

/** The workload on Immutables values and a Vavr vector. */
@Value.Style(allParameters = true, jdkOnly = true)
final class ImmutablesWorkload implements Workload<ImmutablesWorkload.Board> {
  @Value.Immutable
  interface Task {
    long id();

    String title();

    boolean done();

    String notes();
  }

  @Value.Immutable
  interface Board {
    Seq<Task> tasks();

    long clock();
  }

  @Override
  public Board initial(int tasks) {
    return ImmutableBoard.of(
        Vector.tabulate(tasks, i -> ImmutableTask.of(i, "Task " + i, i % 2 == 1, "")), 0);
  }

  @Override
  public Board tick(Board board) {
    return ImmutableBoard.of(board.tasks(), board.clock() + 1);
  }

  @Override
  public Board annotate(Board board, int index, String notes) {
    return update(board, index, task -> task.withNotes(notes));
  }

  @Override
  public Board rename(Board board, int index, String title) {
    return update(board, index, task -> task.withTitle(title));
  }

  @Override
  public Object tasksOf(Board board) {
    return board.tasks();
  }

  @Override
  public Object openTitles(Board board) {
    return board.tasks().filter(task -> !task.done()).map(Task::title);
  }

  @Override
  public Object openTitlesOf(Board board, int group) {
    return board
        .tasks()
        .filter(task -> task.id() / 2 % MixedStore.GROUPS == group && !task.done())
        .map(Task::title);
  }

  private static Board update(Board board, int index, UnaryOperator<ImmutableTask> change) {
    Task changed = change.apply(ImmutableTask.copyOf(board.tasks().get(index)));
    return ImmutableBoard.of(board.tasks().update(index, changed), board.clock());
  }
}
