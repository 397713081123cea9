package dev.pathmemo.benchmarks.views;

import ca.odell.glazedlists.EventList;
import ca.odell.glazedlists.FilterList;
import ca.odell.glazedlists.FunctionList;
import ca.odell.glazedlists.GlazedLists;
import ca.odell.glazedlists.SortedList;
import ca.odell.glazedlists.matchers.Matcher;
import dev.pathmemo.benchmarks.views.Board.Row;
import dev.pathmemo.benchmarks.views.Board.Task;
import dev.pathmemo.benchmarks.views.History.Step;
import java.util.Comparator;
import java.util.List;

/** Glazed Lists. It takes no locks, which only lists shared between threads need. */
final class GlazedView<C> implements LiveView<C> {
  private final EventList<Task> tasks;
  private final EventList<Row> rows;

  GlazedView(Source<C> source, Board<C> board) {
    // Without the tasks, so that the first state is not kept and counted as this view's memory.
    Board<String> rest = Board.of("", board.users(), board.search());
    Matcher<Task> shows = rest::shows;
    tasks = GlazedLists.eventList(source.stream().apply(board.tasks()).toList());
    rows =
        new SortedList<>(
            new FunctionList<Task, Row>(new FilterList<>(tasks, shows), rest::rowOf),
            Comparator.comparing(Row::title));
  }

  @Override
  public void update(Step<C> step) {
    tasks.set(step.task().id(), step.task());
  }

  @Override
  public Object result() {
    return List.copyOf(rows);
  }
}
