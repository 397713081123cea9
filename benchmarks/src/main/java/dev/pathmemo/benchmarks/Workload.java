package dev.pathmemo.benchmarks;

/**
 * "Titles of the open tasks" on one model of the state, and the edits that it is measured under.
 */
interface Workload<S> {
  static Workload<?> named(String model) {
    return model.equals("records") ? new RecordWorkload() : new ImmutablesWorkload();
  }

  /** A board on which the tasks at even positions are open. */
  S initial(int tasks);

  /** Changes a field of the board that no view reads. */
  S tick(S state);

  /** Changes a field of one task that the view does not read. */
  S annotate(S state, int index, String notes);

  /** Changes the title of one task. */
  S rename(S state, int index, String title);

  Object tasksOf(S state);

  Object openTitles(S state);

  /** The open titles among the tasks of one group. */
  Object openTitlesOf(S state, int group);
}
