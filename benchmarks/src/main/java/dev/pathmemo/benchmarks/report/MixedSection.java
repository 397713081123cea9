package dev.pathmemo.benchmarks.report;

import dev.pathmemo.benchmarks.Contender;
import dev.pathmemo.benchmarks.MixedStore;
import dev.pathmemo.benchmarks.report.Cases.Library;
import java.util.Map;

/** Fifty selectors on one store. */
final class MixedSection implements Report.Section {
  @Override
  public Map<String, String> run() {
    Table table = new Table("State", "Library", "Time per update", "Allocated", "Views that reran");
    for (Library library : Cases.libraries()) {
      Contender contender = library.contender();
      // Fifty unbounded caches of whole states do not fit the heap.
      if (contender == Contender.VAVR || contender == Contender.PATH_TIER_ONLY) {
        continue;
      }
      Figure figure =
          contender == null
              ? Processes.node(library.name(), "mixed", Cases.HEADLINE_SIZE)
              : new Jmh(MixedStore.class, "mixed")
                  .with("contender", contender)
                  .with("model", library.model())
                  .batch(20)
                  .longWarmUp()
                  .run();
      table.row(
          library.model(),
          library.name(),
          figure.time(),
          Figure.size(figure.bytes()),
          Figure.number(figure.reruns()));
    }
    return Map.of("mixed", table.toString());
  }
}
