package dev.pathmemo.benchmarks.views;

import dev.pathmemo.benchmarks.views.Board.Row;
import dev.pathmemo.benchmarks.views.Board.Task;
import dev.pathmemo.benchmarks.views.History.Step;
import dev.pathmemo.incremental.Each;
import dev.pathmemo.selectors.Selector;

/** pathmemo, with default options. It gets the state alone, and finds the change itself. */
final class EachView<C> implements LiveView<C> {
  private final Selector<Board<C>, ?> selector;
  private Object result;

  EachView(Work work, Source<C> source, Board<C> board) {
    selector = selector(work, source.each());
    result = selector.apply(board);
  }

  @SuppressWarnings("NullAway") // Every owner is a user.
  private static <C> Selector<Board<C>, ?> selector(Work work, Each<Board<C>, Task> tasks) {
    return switch (work) {
      case GROUP -> tasks.groupBy(Task::owner);
      case SUM -> tasks.sumLong(Task::points);
      case EDIT, RENAME, FIRST, SEARCH ->
          tasks
              .filter(Task::open)
              .filter((board, task) -> task.title().contains(board.search()))
              .map((board, task) -> new Row(task.title(), board.users().get(task.owner()).name()))
              .sortedBy(Row::title)
              .toList();
    };
  }

  @Override
  public void update(Step<C> step) {
    result = selector.apply(step.board());
  }

  @Override
  public Object result() {
    return result;
  }

  @Override
  public long hits() {
    return selector.stats().hits();
  }
}
