package dev.pathmemo.benchmarks.views;

import dev.pathmemo.benchmarks.views.Board.Row;
import dev.pathmemo.benchmarks.views.Board.Task;
import dev.pathmemo.benchmarks.views.History.Step;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The baseline, and the oracle: a stream, run afresh on each state. */
final class PlainView<C> implements LiveView<C> {
  private final Work work;
  private final Source<C> source;
  private Object result;

  PlainView(Work work, Source<C> source, Board<C> board) {
    this.work = work;
    this.source = source;
    result = compute(board);
  }

  @Override
  public void update(Step<C> step) {
    result = compute(step.board());
  }

  @Override
  public Object result() {
    return result;
  }

  private Object compute(Board<C> board) {
    Stream<Task> tasks = source.stream().apply(board.tasks());
    return switch (work) {
      case GROUP -> tasks.collect(Collectors.groupingBy(Task::owner));
      case SUM -> tasks.mapToLong(Task::points).sum();
      case EDIT, RENAME, FIRST, SEARCH ->
          tasks
              .filter(board::shows)
              .map(board::rowOf)
              .sorted(Comparator.comparing(Row::title))
              .toList();
    };
  }
}
