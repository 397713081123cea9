package dev.pathmemo.benchmarks.views;

import dev.pathmemo.benchmarks.views.History.Step;
import java.util.List;
import java.util.stream.Stream;

/** Takes one library's view through a history, and times its updates. */
final class Trial<C> {
  private static final int LARGEST_BATCH = 256;

  private final String library;
  private final Work work;
  private final Source<C> source;
  private final History<C> history;
  private LiveView<C> view;
  private int batchSize = 1;

  Trial(String library, Work work, Source<C> source, History<C> history) {
    this.library = library;
    this.work = work;
    this.source = source;
    this.history = history;
    view = LiveView.of(library, work, source, history.board());
  }

  /** Runs for about so long, and at least once. Returns the mean nanoseconds of an update. */
  double run(double seconds) {
    long end = System.nanoTime() + (long) (seconds * 1e9);
    long nanos = 0;
    long updates = 0;
    do {
      long took = time(batchSize);
      nanos += took;
      updates += batchSize;
      // Long enough to hide the clock's cost, and no longer: a JDK list is copied for each state.
      if (took < 200_000 && batchSize < LARGEST_BATCH) {
        batchSize *= 2;
      }
    } while (System.nanoTime() < end);
    return nanos / (double) updates;
  }

  /** Makes so many states, and returns the nanoseconds of the updates alone. */
  long time(int updates) {
    List<Step<C>> batch = Stream.generate(() -> history.next(work)).limit(updates).toList();
    long start = System.nanoTime();
    for (Step<C> step : batch) {
      if (work == Work.FIRST) {
        view = LiveView.of(library, work, source, step.board());
      } else {
        view.update(step);
      }
    }
    return System.nanoTime() - start;
  }

  /** Fails unless the updates did real work, and led to the right result. */
  void check() {
    if (view.hits() > 0) {
      throw new IllegalStateException("A cache answered " + view.hits() + " of the updates.");
    }
    if (!(view instanceof PlainView)
        && !new PlainView<>(work, source, history.board()).result().equals(view.result())) {
      throw new IllegalStateException(library + " differs from the plain stream.");
    }
  }
}
