package dev.pathmemo.benchmarks.report;

import dev.pathmemo.benchmarks.ReselectHits;
import dev.pathmemo.benchmarks.ReselectHits.Subject;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The cost of a hit in each memoizer of reselect-compat. */
final class ReselectSection implements Report.Section {
  @Override
  public Map<String, String> run() {
    List<Figure> figures =
        Jmh.bestOfRounds(
            Stream.of(Subject.values())
                .map(subject -> new Jmh(ReselectHits.class, "hit").with("subject", subject))
                .toArray(Jmh[]::new));
    double baseline = figures.get(0).nanos();
    Table table = new Table("Selector", "Hit on the same state", "Against Caffeine");
    Iterator<Figure> figure = figures.iterator();
    for (Subject subject : Subject.values()) {
      Figure hit = figure.next();
      table.row(subject.label, hit.time(), CasesSection.times(hit.nanos() / baseline));
    }
    return Map.of("reselect", table.toString());
  }
}
