package dev.pathmemo.benchmarks.report;

import static dev.pathmemo.benchmarks.report.CasesSection.times;

import dev.pathmemo.benchmarks.ManyIds;
import dev.pathmemo.benchmarks.OneShot;
import dev.pathmemo.benchmarks.Rows;
import dev.pathmemo.benchmarks.Steady;
import java.util.List;
import java.util.Map;

/** The targets that each have a benchmark of their own. */
final class FeaturesSection implements Report.Section {
  private final Table table = new Table("What", "Target", "Measured");

  @Override
  public Map<String, String> run() {
    compare(
        "Woven records outside any selector, against unwoven",
        "at most 1.1 ×",
        new Jmh(Steady.class, "outsideAnySelector").with("woven", true),
        new Jmh(Steady.class, "outsideAnySelector").with("woven", false));
    compare("A hit among 10,000 ids, against 10", "at most 3 ×", ids(10_000), ids(10));
    compare(
        "`mapEach` with one of 100,000 elements changed, against mapping all",
        "",
        rows(true),
        rows(false));

    List<Figure> threads = Jmh.bestOfRounds(hits(1), hits(2));
    table.row(
        "Throughput of two threads hitting one selector, against one",
        "at least 1.6 ×",
        times(2 * threads.get(0).nanos() / threads.get(1).nanos()));
    for (String model : Cases.MODELS) {
      table.row(
          "Trace per object read, 10,000 and 100,000 tasks, " + model,
          "at most 64 B",
          traceSize(model, 10_000) + ", " + traceSize(model, 100_000));
    }
    return Map.of("features", table.toString());
  }

  private void compare(String what, String target, Jmh measured, Jmh baseline) {
    List<Figure> both = Jmh.bestOfRounds(measured, baseline);
    table.row(
        what,
        target,
        times(both.get(0).nanos() / both.get(1).nanos())
            + " ("
            + both.get(0).time()
            + " against "
            + both.get(1).time()
            + ")");
  }

  private static Jmh ids(int count) {
    return new Jmh(ManyIds.class, "hit").with("ids", count).batch(1000).longWarmUp();
  }

  private static Jmh rows(boolean memoized) {
    return new Jmh(Rows.class, "oneChanged").with("memoized", memoized).batch(10);
  }

  private static Jmh hits(int threads) {
    return new Jmh(Steady.class, "hit").with("woven", false).threads(threads);
  }

  private static String traceSize(String model, int tasks) {
    String bytes =
        Processes.java(
            List.of(
                "-XX:+UseSerialGC",
                "-XX:MarkSweepDeadRatio=0",
                "-XX:-UseTLAB",
                "-cp",
                System.getProperty("java.class.path"),
                OneShot.class.getName(),
                "trace-size",
                model,
                String.valueOf(tasks)));
    return Figure.size(Double.parseDouble(bytes) / tasks);
  }
}
