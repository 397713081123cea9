package dev.pathmemo.benchmarks.report;

import dev.pathmemo.benchmarks.DiskHits;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What a disk hit costs, against reading and parsing the same JSON with no cache. */
final class DiskSection implements Report.Section {
  @Override
  public Map<String, String> run() {
    Table table = new Table("Entries", "Hit", "Read and parse", "Ratio");
    for (int entries : List.of(100, 100_000)) {
      List<Figure> both = Jmh.bestOfRounds(read(entries, true), read(entries, false));
      table.row(
          String.format(Locale.ROOT, "%,d", entries),
          both.get(0).time(),
          both.get(1).time(),
          CasesSection.times(both.get(0).nanos() / both.get(1).nanos()));
    }
    return Map.of("disk", table.toString());
  }

  private static Jmh read(int entries, boolean memoized) {
    return new Jmh(DiskHits.class, "read")
        .with("entries", entries)
        .with("memoized", memoized)
        .longWarmUp();
  }
}
