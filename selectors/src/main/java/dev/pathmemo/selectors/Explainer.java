package dev.pathmemo.selectors;

import dev.pathmemo.cache.BoundedMap;
import dev.pathmemo.selectors.Explanation.Cause;
import dev.pathmemo.selectors.Explanation.Change;
import dev.pathmemo.selectors.Explanation.Fallback;
import dev.pathmemo.tracker.recording.Arguments;
import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.run.Outcome;
import dev.pathmemo.tracker.run.Tracker;
import dev.pathmemo.tracker.usage.Difference;
import dev.pathmemo.tracker.usage.PathTree;
import dev.pathmemo.tracker.usage.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Remembers why a selector last ran. It works on misses and when asked, never on a hit. */
final class Explainer {
  /** Why one run took place. */
  record Reason(Cause cause, @Nullable Change change, String foldedPath) {
    Reason(Cause cause) {
      this(cause, null, "");
    }
  }

  private static final int EVICTIONS_REMEMBERED = 1024;

  private static final String HANDED_OVER =
      "it is in the result, is a constant of its class, was not read into, or was used where reads cannot be followed (Tracking.whole,"
          + " a Memo function, another thread). To rerun less, read and return only the properties you need";

  private final String name;
  private final Tracker tracker;

  /** The fingerprints of the arguments whose entries were evicted most recently. */
  private final Map<Integer, Boolean> evicted =
      BoundedMap.leastRecentlyUsed(EVICTIONS_REMEMBERED, (key, value) -> {});

  private volatile Reason last = new Reason(Cause.NOT_RUN);
  private volatile Cause whenEmpty = Cause.FIRST_CALL;

  Explainer(String name, Tracker tracker) {
    this.name = name;
    this.tracker = tracker;
  }

  /** Notes and returns why the function is about to run. */
  Reason missed(@Nullable Object input, Miss<?> miss) {
    Entry<?> nearest = miss.nearest();
    Difference difference = miss.difference();
    Reason reason;
    if (input instanceof Arguments
        && (nearest == null || Fingerprints.of(nearest.input()) != Fingerprints.of(input))
        && wasEvicted(input)) {
      reason = new Reason(Cause.EVICTED);
    } else if (difference != null) {
      reason =
          new Reason(
              Cause.CHANGE,
              new Change(
                  difference.path(), Step.show(difference.before()), Step.show(difference.after())),
              difference.foldedPath());
    } else {
      reason =
          new Reason(
              miss.tierWasEmpty()
                  ? whenEmpty
                  : wasEvicted(input) ? Cause.EVICTED : Cause.NEW_ARGUMENTS);
    }
    last = reason;
    return reason;
  }

  /** Notes an entry that had to go for one with other arguments. */
  void evicted(Entry<?> entry, Entry<?> successor) {
    int fingerprint = Fingerprints.of(entry.input());
    if (fingerprint != Fingerprints.of(successor.input())) {
      synchronized (evicted) {
        evicted.put(fingerprint, true);
      }
    }
  }

  void cleared() {
    whenEmpty = Cause.CLEARED;
    synchronized (evicted) {
      evicted.clear();
    }
  }

  Explanation explain(@Nullable Entry<?> latest) {
    List<String> paths = new ArrayList<>();
    List<Fallback> fallbacks = new ArrayList<>();
    if (latest != null) {
      for (PathTree.Leaf leaf :
          CurrentRun.unrecorded(
              () -> PathTree.leavesOf(latest.outcome().usage(), latest.input()))) {
        paths.add(leaf.path());
        leaf.byIdentity()
            .forEach(
                type ->
                    fallbacks.add(
                        new Fallback(
                            leaf.path(), type.getTypeName(), reasonFor(type, latest.outcome()))));
      }
    }
    Reason reason = last;
    return new Explanation(name, reason.cause, reason.change, paths, fallbacks);
  }

  private String reasonFor(Class<?> type, Outcome<?> outcome) {
    String reason =
        outcome.wholeInputReason() == null ? tracker.fallbackFor(type) : outcome.wholeInputReason();
    return reason == null ? HANDED_OVER : reason;
  }

  private boolean wasEvicted(@Nullable Object input) {
    int fingerprint = Fingerprints.of(input);
    synchronized (evicted) {
      return evicted.remove(fingerprint) != null;
    }
  }
}
