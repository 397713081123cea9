package dev.pathmemo.examples.ui;

import dev.pathmemo.selectors.Explanation;
import dev.pathmemo.selectors.Memoized;
import dev.pathmemo.selectors.SelectorStats;

/** Tells from {@code stats()} and {@code explain()} what one selector did since the last look. */
final class SelectorMonitor {
  enum Outcome {
    RERAN,
    HIT,
    IDLE
  }

  /** The detail is how often its functions ran and why, or else what the selector depends on. */
  record Report(String selector, Outcome outcome, String detail, SelectorStats totals) {}

  private final Memoized selector;
  private Explanation explanation;
  private long misses;
  private long hits;
  private long runs;

  SelectorMonitor(Memoized selector) {
    this.selector = selector;
    this.explanation = selector.explain();
  }

  Report look() {
    SelectorStats now = selector.stats();
    Outcome outcome =
        now.misses() > misses ? Outcome.RERAN : now.hits() > hits ? Outcome.HIT : Outcome.IDLE;
    long newRuns = now.runs() - runs;
    misses = now.misses();
    hits = now.hits();
    runs = now.runs();
    if (outcome == Outcome.RERAN) {
      // It walks all that the selector read, so ask only when there is news.
      explanation = selector.explain();
    }
    String detail =
        switch (outcome) {
          case RERAN -> Widgets.count(newRuns, "run") + ": " + explanation.reason();
          case HIT -> "depends on: " + String.join(", ", explanation.paths());
          case IDLE -> "nothing called it";
        };
    return new Report(explanation.selector(), outcome, detail, now);
  }
}
