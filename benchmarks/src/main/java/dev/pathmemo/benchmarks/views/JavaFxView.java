package dev.pathmemo.benchmarks.views;

import dev.pathmemo.benchmarks.views.Board.Task;
import dev.pathmemo.benchmarks.views.History.Step;
import java.util.Comparator;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/**
 * JavaFX. It has no mapped list, so it filters and sorts the tasks, and the join is left to the
 * reader, as it is to a table's cells.
 */
final class JavaFxView<C> implements LiveView<C> {
  private final Board<String> rest;
  private final ObservableList<Task> tasks;
  private final ObservableList<Task> sorted;

  JavaFxView(Source<C> source, Board<C> board) {
    // Without the tasks, so that the first state is not kept and counted as this view's memory.
    rest = Board.of("", board.users(), board.search());
    tasks = FXCollections.observableArrayList(source.stream().apply(board.tasks()).toList());
    sorted = tasks.filtered(rest::shows).sorted(Comparator.comparing(Task::title));
  }

  @Override
  public void update(Step<C> step) {
    tasks.set(step.task().id(), step.task());
  }

  @Override
  public Object result() {
    return sorted.stream().map(rest::rowOf).toList();
  }
}
