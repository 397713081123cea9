package dev.pathmemo.benchmarks;

import java.util.List;
import java.util.stream.IntStream;

/** The workload on records and a JDK list. */
final class RecordWorkload implements Workload<RecordWorkload.Board> {
  record Task(long id, String title, boolean done, String notes) {}

  record Board(List<Task> tasks, long clock) {}

  @Override
  public Board initial(int tasks) {
    return new Board(
        List.copyOf(
            IntStream.range(0, tasks)
                .mapToObj(i -> new Task(i, "Task " + i, i % 2 == 1, ""))
                .toList()),
        0);
  }

  @Override
  public Board tick(Board board) {
    return new Board(board.tasks(), board.clock() + 1);
  }

  @Override
  public Board annotate(Board board, int index, String notes) {
    Task old = board.tasks().get(index);
    return replace(board, index, new Task(old.id(), old.title(), old.done(), notes));
  }

  @Override
  public Board rename(Board board, int index, String title) {
    Task old = board.tasks().get(index);
    return replace(board, index, new Task(old.id(), title, old.done(), old.notes()));
  }

  @Override
  public Object tasksOf(Board board) {
    return board.tasks();
  }

  @Override
  public Object openTitles(Board board) {
    return board.tasks().stream().filter(task -> !task.done()).map(Task::title).toList();
  }

  @Override
  public Object openTitlesOf(Board board, int group) {
    return board.tasks().stream()
        .filter(task -> task.id() / 2 % MixedStore.GROUPS == group && !task.done())
        .map(Task::title)
        .toList();
  }

  private static Board replace(Board board, int index, Task task) {
    Task[] tasks = board.tasks().toArray(new Task[0]);
    tasks[index] = task;
    return new Board(List.of(tasks), board.clock());
  }
}
