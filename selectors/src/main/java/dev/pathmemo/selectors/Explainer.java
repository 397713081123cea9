package dev.pathmemo.selectors;

import dev.pathmemo.selectors.Explanation.Cause;
import dev.pathmemo.selectors.Explanation.Change;
import dev.pathmemo.selectors.Explanation.Fallback;
import dev.pathmemo.selectors.explain.Evictions;
import dev.pathmemo.selectors.explain.RerunEvents;
import dev.pathmemo.selectors.tier.Entry;
import dev.pathmemo.selectors.tier.Miss;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Tracker;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Remembers why a selector last ran, as an {@link Explanation}. It does no work on a hit. */
final class Explainer {
  private record Reason(Cause cause, @Nullable Change change) {}

  private static final String BY_IDENTITY =
      "it is in the result, is a constant that the function compares with, was not read into, or was used where reads cannot be followed (Tracking.whole,"
          + " a Memo function, another thread). To rerun less, read and return only the properties you need";

  private final String name;
  private final Tracker<?> tracker;

  final Evictions evictions = new Evictions();
  private volatile Reason last = new Reason(Cause.NOT_RUN, null);
  private volatile Cause whenEmpty = Cause.FIRST_CALL;

  Explainer(String name, Tracker<?> tracker) {
    this.name = name;
    this.tracker = tracker;
  }

  /** Notes why the function is about to run, and runs it. */
  <R extends @Nullable Object> Outcome<R> rerun(
      @Nullable Object input, Miss<R> miss, Supplier<Outcome<R>> run) {
    boolean evicted = evictions.explain(input, miss);
    Outcome.Change change = evicted ? null : miss.change();
    Reason reason =
        change != null
            ? new Reason(Cause.CHANGE, new Change(change.path(), change.before(), change.after()))
            : new Reason(
                evicted ? Cause.EVICTED : miss.tierWasEmpty() ? whenEmpty : Cause.NEW_ARGUMENTS,
                null);
    last = reason;
    return RerunEvents.around(
        name, reason.cause, change == null ? "" : change.foldedPath(), input, run);
  }

  void cleared() {
    whenEmpty = Cause.CLEARED;
    evictions.clear();
  }

  Explanation explain(@Nullable Entry<?> latest) {
    List<String> paths = new ArrayList<>();
    List<Fallback> fallbacks = new ArrayList<>();
    if (latest != null) {
      for (Outcome.Read read : latest.outcome().reads(latest.baseline())) {
        paths.add(read.path());
        for (Class<?> type : read.byIdentity()) {
          String reason =
              Objects.requireNonNullElse(tracker.fallbackFor(type, latest.outcome()), BY_IDENTITY);
          fallbacks.add(new Fallback(read.path(), type.getTypeName(), reason));
        }
      }
    }
    Reason reason = last;
    return new Explanation(name, reason.cause, reason.change, paths, fallbacks);
  }
}
