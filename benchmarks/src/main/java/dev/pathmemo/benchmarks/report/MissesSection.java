package dev.pathmemo.benchmarks.report;

import static dev.pathmemo.benchmarks.report.CasesSection.times;

import dev.pathmemo.benchmarks.Contender;
import dev.pathmemo.benchmarks.OpenTitles;
import dev.pathmemo.benchmarks.Reports;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What a miss costs against the plain function, and how much of that any weak cache would. */
final class MissesSection implements Report.Section {
  private final Table table =
      new Table("View", "Plain", "pathmemo", "Allocated", "With no identity tier", "Caffeine");

  @Override
  public Map<String, String> run() {
    row("Open titles, records", contender -> titles(contender, "records"));
    row(
        "Open titles, Immutables through proxies",
        contender -> titles(contender, "immutables").property("pathmemo.weaving", "never"));
    row(
        "Open titles, Immutables woven",
        contender -> titles(contender, "immutables").property("pathmemo.weaving", "always"));
    row("Nested records summed by group", contender -> report(contender, "sum"));
    row("A join through a map, sorted", contender -> report(contender, "join"));
    row("A filter that returns the records", contender -> report(contender, "filter"));
    return Map.of("misses", table.toString());
  }

  private void row(String view, Function<Contender, Jmh> benchmark) {
    List<Figure> figures =
        Jmh.bestOfRounds(
            2,
            benchmark.apply(Contender.PLAIN),
            benchmark.apply(Contender.PATHMEMO).longWarmUp(),
            benchmark.apply(Contender.PATH_TIER_ONLY).longWarmUp(),
            benchmark.apply(Contender.CAFFEINE));
    Figure plain = figures.get(0);
    table.row(
        view,
        plain.time(),
        times(figures.get(1).nanos() / plain.nanos()),
        times(figures.get(1).bytes() / plain.bytes()),
        times(figures.get(2).nanos() / plain.nanos()),
        times(figures.get(3).nanos() / plain.nanos()));
  }

  private static Jmh titles(Contender contender, String model) {
    return new Jmh(OpenTitles.class, Cases.READ.method())
        .with("contender", contender)
        .with("model", model)
        .with("tasks", Cases.HEADLINE_SIZE)
        .batch(20);
  }

  private static Jmh report(Contender contender, String view) {
    return new Jmh(Reports.class, "miss").with("contender", contender).with("view", view).batch(20);
  }
}
