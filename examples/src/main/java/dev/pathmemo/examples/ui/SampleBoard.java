package dev.pathmemo.examples.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes up the tasks that the application starts with, the same each time. */
final class SampleBoard {
  private static final List<String> WORK =
      List.of(
          "Fix the timeout in",
          "Add tests for",
          "Speed up",
          "Document",
          "Add metrics to",
          "Review access to",
          "Redesign",
          "Translate",
          "Handle errors in",
          "Remove dead code from",
          "Write a runbook for",
          "Simplify");
  private static final List<String> AREAS =
      List.of(
          "the checkout page",
          "invoice export",
          "password reset",
          "the search index",
          "push notifications",
          "the billing report",
          "file uploads",
          "the audit log",
          "order history",
          "the sign-up form",
          "offline sync",
          "the admin console",
          "webhook delivery");

  private SampleBoard() {}

  static Board of(int size) {
    Random random = new Random(7);
    List<Task> tasks = new ArrayList<>();
    for (int id = 1; id <= size; id++) {
      String title = pick(WORK, random) + " " + pick(AREAS, random);
      tasks.add(
          new Task(
              id, title, pick(List.of(Status.values()), random), pick(Task.ASSIGNEES, random), ""));
    }
    return new Board(List.copyOf(tasks), Filter.none(), null, Board.NO_TASK, size + 1);
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
