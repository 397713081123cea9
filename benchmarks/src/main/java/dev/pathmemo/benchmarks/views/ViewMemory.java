package dev.pathmemo.benchmarks.views;

/** Prints the bytes that the sorted view keeps for each task, beyond the state and the rows. */
public final class ViewMemory {
  /** Enough to fill whatever a view remembers of earlier states. */
  private static final int EDITS = 100;

  private ViewMemory() {}

  /** Takes the library, the source and the number of tasks. */
  public static void main(String[] arguments) {
    Source<?> source = Source.named(arguments[1]);
    int tasks = Integer.parseInt(arguments[2]);
    // Loads the classes and the agent, which are no cost of a row.
    long unused = kept(arguments[0], source, 1000);
    // JavaFX makes no rows, so there are none to take off.
    long rows = arguments[0].equals("javafx") ? 0 : kept("plain", source, tasks);
    System.out.println((kept(arguments[0], source, tasks) - rows) / (double) tasks);
  }

  private static <C> long kept(String library, Source<C> source, int tasks) {
    History<C> history = new History<>(source, tasks);
    long before = usedHeap();
    Trial<C> trial = new Trial<>(library, Work.EDIT, source, history);
    for (int i = 0; i < EDITS; i++) {
      trial.time(1);
    }
    long after = usedHeap();
    // Coming last, this also keeps the view reachable while the heap is measured.
    trial.check();
    return after - before;
  }

  private static long usedHeap() {
    // The second collection takes what the first one's cleared references held.
    System.gc();
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
