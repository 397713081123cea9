package dev.pathmemo.examples.taskboard;

import java.util.List;
import java.util.Random;

/** Edits a board many times, checks every view after each edit, and prints what the views cost. */
public final class TaskBoardExample {
  private static final int TASKS = 10_000;
  private static final int EDITS = 2_000;

  private TaskBoardExample() {}

  /** Runs the example. It takes no arguments. */
  public static void main(String[] arguments) {
    for (Model<?> model : List.of(new RecordModel(), new ImmutablesModel())) {
      // A short session first, so that the times leave out class loading and most compiling.
      play(model, TASKS / 10, EDITS / 3);
      System.out.printf("%n%s: %,d tasks, %,d edits%n", model.name(), TASKS, EDITS);
      System.out.printf("  %-10s %8s   %16s   %16s%n", "", "plain", "memoize", "Each");
      System.out.printf(
          "  %-10s %8s   %7s %8s   %7s %8s%n", "view", "ms", "reruns", "ms", "reruns", "ms");
      for (Trial<?> trial : play(model, TASKS, EDITS)) {
        System.out.printf(
            "  %-10s %,8.0f   %,7d %,8.0f   %,7d %,8.0f%n",
            trial.view.name(),
            trial.plain.millis(),
            trial.view.memoized().stats().misses(),
            trial.memoized.millis(),
            trial.view.each().stats().misses(),
            trial.each.millis());
      }
    }
    System.out.printf(
        "%nEvery selector, of both kinds, equalled its plain function after every edit.%n");
  }

  static <S> List<Trial<S>> play(Model<S> model, int tasks, int edits) {
    List<Trial<S>> trials = model.views().stream().map(view -> new Trial<>(model, view)).toList();
    Random random = new Random(1);
    S state = model.initial(tasks);
    for (int step = 0; step < edits; step++) {
      Edit edit = Edit.random(random, model.taskCount(state));
      state = model.apply(state, edit);
      for (Trial<S> trial : trials) {
        trial.check(state, edit);
      }
    }
    return trials;
  }
}
