package dev.pathmemo.selectors;

import dev.pathmemo.selectors.Explanation.Cause;
import dev.pathmemo.selectors.Explanation.Change;
import dev.pathmemo.selectors.Explanation.Fallback;
import dev.pathmemo.selectors.compute.Work;
import dev.pathmemo.selectors.explain.Evictions;
import dev.pathmemo.selectors.tier.Entry;
import dev.pathmemo.selectors.tier.Miss;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Tracker;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Remembers why a selector last ran, as an {@link Explanation}. It does no work on a hit. */
final class Explainer {
  record Reason(Cause cause, Outcome.@Nullable Change change) {}

  private static final String BY_IDENTITY =
      "it is in the result, is a constant that the function compares with, or was used where reads cannot be followed (Tracking.whole,"
          + " a Memo function, equals). To rerun less, read and return only the properties you need";

  private final String name;
  private final Tracker<?> tracker;

  final Evictions evictions = new Evictions();
  private volatile Reason last = new Reason(Cause.NOT_RUN, null);
  private volatile Cause whenEmpty = Cause.FIRST_CALL;

  Explainer(String name, Tracker<?> tracker) {
    this.name = name;
    this.tracker = tracker;
  }

  /** Notes why the function is about to run. */
  Reason note(@Nullable Object input, Miss<?> miss) {
    Reason reason;
    if (evictions.explain(input, miss)) {
      reason = new Reason(Cause.EVICTED, null);
    } else if (miss.change() != null) {
      reason = new Reason(Cause.CHANGE, miss.change());
    } else {
      reason = new Reason(miss.tierWasEmpty() ? whenEmpty : Cause.NEW_ARGUMENTS, null);
    }
    last = reason;
    return reason;
  }

  void cleared() {
    whenEmpty = Cause.CLEARED;
    evictions.clear();
  }

  Explanation explain(@Nullable Entry<?> latest, List<Work> work) {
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
    // A view notices that a property of the state was replaced. Its operators know more.
    Outcome.Change change =
        reason.change == null
            ? null
            : work.stream()
                .map(Work::cause)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(reason.change);
    return new Explanation(
        name,
        reason.cause,
        change == null ? null : new Change(change.path(), change.before(), change.after()),
        paths,
        fallbacks,
        stagesOf(work));
  }

  private static List<Explanation.Stage> stagesOf(List<Work> work) {
    Map<Object, Explanation.Stage> stages = new LinkedHashMap<>();
    for (Work each : work) {
      stages.merge(
          each.operator(),
          new Explanation.Stage(each.name(), each.rows()),
          (first, next) -> new Explanation.Stage(first.operator(), first.rows() + next.rows()));
    }
    return List.copyOf(stages.values());
  }
}
