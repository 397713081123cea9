package dev.pathmemo.oracle;

import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.tier.Entry;
import dev.pathmemo.selectors.tier.PathTier;
import dev.pathmemo.tracker.caching.Outcome;
import java.lang.reflect.Field;

/**
 * Checks the trace that stands in for an entry's input once that has been collected. The oracle
 * keeps all its states alive, so no selector would use one.
 */
final class Traces {
  private final Selector<Object, Object> selector;
  private Outcome<?> outcome;
  private Object trace;

  Traces(Selector<Object, Object> selector) {
    this.selector = selector;
  }

  /** Judges the result that the latest entry's trace would give for a state, if it would hit. */
  String faultOn(Object state, Judge judge, Object expected) {
    Entry<?> latest = tier().latest;
    if (latest == null) {
      return null;
    }
    if (outcome != latest.outcome()) {
      outcome = latest.outcome();
      trace = outcome.traceOf(latest.baseline());
      if (!outcome.matches(trace, latest.baseline())) {
        return "a trace differs from its own input at " + pathOf(latest.baseline());
      }
    }
    boolean hits = outcome.matches(trace, state);
    if (hits != outcome.matches(latest.baseline(), state)) {
      return hits ? "a trace hits alone" : "a trace misses alone, at " + pathOf(state);
    }
    return hits ? judge.faultOf(outcome.result(), expected) : null;
  }

  private String pathOf(Object state) {
    Outcome.Change change = outcome.change(trace, state);
    return change == null
        ? "no place"
        : change.path() + ", " + change.before() + " -> " + change.after();
  }

  private PathTier<?> tier() {
    try {
      Field field = selector.getClass().getSuperclass().getDeclaredField("topPath");
      field.setAccessible(true);
      return (PathTier<?>) field.get(selector);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
