package dev.pathmemo.examples.taskboard;

import dev.pathmemo.selectors.SelectorStats;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Edits a board many times, checks every view after each edit, and prints what the views cost. */
public final class TaskBoardExample {
  /** What one view did over a whole session. */
  record Tally(String view, SelectorStats stats, long selectorNanos, long plainNanos) {}

  private static final int TASKS = 10_000;
  private static final int EDITS = 3_000;

  private TaskBoardExample() {}

  /** Runs the example. It takes no arguments. */
  public static void main(String[] arguments) {
    for (Model<?> model : List.of(new RecordModel(), new ImmutablesModel())) {
      // A short session first, so that the times leave out class loading and most compiling.
      play(model, TASKS / 10, EDITS / 3);
      System.out.printf("%n%s: %,d tasks, %,d edits%n", model.name(), TASKS, EDITS);
      System.out.printf(
          "  %-10s %7s %7s %7s %12s %10s%n",
          "view", "calls", "hits", "reruns", "selector ms", "plain ms");
      for (Tally tally : play(model, TASKS, EDITS)) {
        SelectorStats stats = tally.stats();
        System.out.printf(
            "  %-10s %,7d %,7d %,7d %,12.0f %,10.0f%n",
            tally.view(),
            stats.calls(),
            stats.hits(),
            stats.misses(),
            tally.selectorNanos() / 1e6,
            tally.plainNanos() / 1e6);
      }
    }
    System.out.printf("%nEvery view equalled its plain function after every edit.%n");
  }

  static <S> List<Tally> play(Model<S> model, int tasks, int edits) {
    List<Model.View<S>> views = model.views();
    long[] selectorNanos = new long[views.size()];
    long[] plainNanos = new long[views.size()];
    Random random = new Random(1);
    S state = model.initial(tasks);
    for (int step = 0; step < edits; step++) {
      Edit edit = Edit.random(random, model.taskCount(state));
      state = model.apply(state, edit);
      for (int i = 0; i < views.size(); i++) {
        long start = System.nanoTime();
        Object selected = views.get(i).selector().apply(state);
        long middle = System.nanoTime();
        Object expected = views.get(i).plain().apply(state);
        plainNanos[i] += System.nanoTime() - middle;
        selectorNanos[i] += middle - start;
        if (!expected.equals(selected)) {
          throw new IllegalStateException(
              views.get(i).name() + " is wrong after " + edit + ": " + selected);
        }
      }
    }
    return IntStream.range(0, views.size())
        .mapToObj(
            i ->
                new Tally(
                    views.get(i).name(),
                    views.get(i).selector().stats(),
                    selectorNanos[i],
                    plainNanos[i]))
        .toList();
  }
}
