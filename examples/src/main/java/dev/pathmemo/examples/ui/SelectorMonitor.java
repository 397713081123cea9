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

  /** The detail is why the selector reran, or else what it depends on. */
  record Report(String selector, Outcome outcome, String detail, SelectorStats totals) {}

  private final Memoized selector;
  private Explanation explanation;
  private SelectorStats before;

  SelectorMonitor(Memoized selector) {
    this.selector = selector;
    this.explanation = selector.explain();
    this.before = selector.stats();
  }

  Report look() {
    SelectorStats now = selector.stats();
    Outcome outcome =
        now.misses() > before.misses()
            ? Outcome.RERAN
            : now.hits() > before.hits() ? Outcome.HIT : Outcome.IDLE;
    before = now;
    if (outcome == Outcome.RERAN) {
      // It walks all that the selector read, so ask only when there is news.
      explanation = selector.explain();
    }
    String detail =
        switch (outcome) {
          case RERAN -> explanation.reason();
          case HIT -> "unchanged: " + String.join(", ", explanation.paths());
          case IDLE -> "nothing called it";
        };
    return new Report(explanation.selector(), outcome, detail, now);
  }
}
