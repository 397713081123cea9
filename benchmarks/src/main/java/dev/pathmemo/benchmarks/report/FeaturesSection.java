package dev.pathmemo.benchmarks.report;

import static dev.pathmemo.benchmarks.report.CasesSection.times;

import dev.pathmemo.benchmarks.ManyIds;
import dev.pathmemo.benchmarks.OneShot;
import dev.pathmemo.benchmarks.Rows;
import dev.pathmemo.benchmarks.Steady;
import dev.pathmemo.benchmarks.Steady.Past;
import java.util.List;
import java.util.Map;

/** The comparisons that each have a benchmark of their own. */
final class FeaturesSection implements Report.Section {
  private final Table table = new Table("What", "Measured");

  @Override
  public Map<String, String> run() {
    List<Figure> outside =
        Jmh.bestOfRounds(outside(Past.WOVEN), outside(Past.OTHERS_WOVEN), outside(Past.NOTHING));
    row(
        "The plain function on woven records while no selector runs, against unwoven ones",
        outside.get(0),
        outside.get(1));
    row(
        "The same, against a JVM in which nothing else has used a stream",
        outside.get(0),
        outside.get(2));
    compare("A hit among 10,000 ids, against 10", ids(10_000), ids(10));
    compare(
        "`mapEach` with one of 100,000 elements changed, against mapping all",
        rows(true),
        rows(false));
    List<Figure> threads = Jmh.bestOfRounds(hits(1), hits(2));
    table.row(
        "Throughput of two threads hitting one selector, against one",
        times(2 * threads.get(0).nanos() / threads.get(1).nanos()));
    for (String model : Cases.MODELS) {
      table.row(
          "Usage kept per object read, 10,000 and 100,000 tasks, " + model,
          traceSize(model, 10_000) + ", " + traceSize(model, 100_000));
    }
    return Map.of("features", table.toString());
  }

  private void compare(String what, Jmh measured, Jmh baseline) {
    List<Figure> both = Jmh.bestOfRounds(measured, baseline);
    row(what, both.get(0), both.get(1));
  }

  private void row(String what, Figure measured, Figure baseline) {
    table.row(
        what,
        times(measured.nanos() / baseline.nanos())
            + " ("
            + measured.time()
            + " against "
            + baseline.time()
            + ")");
  }

  private static Jmh outside(Past past) {
    return new Jmh(Steady.class, "outsideAnySelector").with("past", past);
  }

  private static Jmh ids(int count) {
    return new Jmh(ManyIds.class, "hit").with("ids", count).batch(1000).longWarmUp();
  }

  private static Jmh rows(boolean memoized) {
    return new Jmh(Rows.class, "oneChanged").with("memoized", memoized).batch(10);
  }

  private static Jmh hits(int threads) {
    return new Jmh(Steady.class, "hit").with("past", Past.NOTHING).threads(threads);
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
