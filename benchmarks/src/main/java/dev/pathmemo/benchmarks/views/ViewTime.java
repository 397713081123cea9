package dev.pathmemo.benchmarks.views;

import dev.pathmemo.benchmarks.WarmUp;
import java.util.Locale;

/**
 * Prints the nanoseconds of one update. It is no JMH benchmark, as an update takes from a
 * microsecond to a second, and making its state may take far longer than it does.
 */
public final class ViewTime {
  private static final int WARM_UP_SIZE = 1000;
  private static final int MOST_WARM_UPS = 12;
  private static final int ITERATIONS = 3;

  private ViewTime() {}

  /** Takes the work, the library, the source, the number of tasks, and the seconds to measure. */
  public static void main(String[] arguments) {
    if (arguments.length != 5) {
      throw new IllegalArgumentException(
          "Expected: edit|rename|first|search|group|sum plain|pathmemo|glazed|javafx"
              + " list|vector|hashmap|treemap <tasks> <seconds>");
    }
    System.out.println(
        measure(
            arguments[1],
            Work.valueOf(arguments[0].toUpperCase(Locale.ROOT)),
            Source.named(arguments[2]),
            Integer.parseInt(arguments[3]),
            Double.parseDouble(arguments[4])));
  }

  private static <C> double measure(
      String library, Work work, Source<C> source, int tasks, double seconds) {
    // A stream has little code to compile. The cap keeps a long profile on the real size.
    double warmUp = Math.min(seconds, 1) * (library.equals("plain") ? 0.4 : 2);
    // A large state allows too few updates for the compiler to take notice, so a small one leads.
    new Trial<>(library, work, source, new History<>(source, WARM_UP_SIZE)).run(warmUp);
    Trial<C> trial = new Trial<>(library, work, source, new History<>(source, tasks));
    // Or else collections in the timing would copy the state and the view just made.
    System.gc();
    WarmUp.repeat(MOST_WARM_UPS, () -> trial.run(warmUp / 2));
    double best = Double.MAX_VALUE;
    for (int i = 0; i < ITERATIONS; i++) {
      best = Math.min(best, trial.run(seconds / ITERATIONS));
    }
    trial.check();
    return best;
  }
}
