package dev.pathmemo.benchmarks.report;

import dev.pathmemo.benchmarks.MemoHits;
import dev.pathmemo.benchmarks.MemoHits.Kind;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The cost of a hit in each memoizer that needs no tracking. */
final class MemoizersSection implements Report.Section {
  @Override
  public Map<String, String> run() {
    List<Kind> kinds = List.of(Kind.values());
    List<Figure> figures =
        Jmh.bestOfRounds(
            Stream.of(Kind.values())
                .map(kind -> new Jmh(MemoHits.class, "hit").with("kind", kind))
                .toArray(Jmh[]::new));
    double baseline = figures.get(kinds.indexOf(Kind.MAP)).nanos();
    Table table = new Table("Memoizer", "A hit", "Against the map");
    for (int i = 0; i < kinds.size(); i++) {
      Figure figure = figures.get(i);
      table.row(
          titleOf(kinds.get(i)), figure.time(), CasesSection.times(figure.nanos() / baseline));
    }
    return Map.of("memoizers", table.toString());
  }

  private static String titleOf(Kind kind) {
    return switch (kind) {
      case MAP -> "`ConcurrentHashMap.computeIfAbsent`";
      case LAST -> "`Memo.last`";
      case KEYED -> "`Memo.keyed`";
      case KEYED_WITH_SIZE -> "`Memo.keyed` with a size";
      case INTERNED -> "`Memo.interned`";
      case WEAK -> "`Memo.weak`";
      case WEAK_IN_FORK -> "`Memo.weak` through `Memo.fork`";
      case ASYNC -> "`Memo.async`";
    };
  }
}
