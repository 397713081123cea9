package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.graph.Search;
import dev.pathmemo.tracker.recording.Arguments;
import dev.pathmemo.tracker.recording.Bystanders;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.Step;
import dev.pathmemo.tracker.usage.Usage;
import dev.pathmemo.tracker.usage.Visit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Adds the usage of an inner call to one outer run.
 *
 * <p>Mostly the inner input is a part of the outer's, and the usage is attached to its node in one
 * step. Otherwise the outer function built the input, and the usage is followed through that until
 * it arrives at such parts.
 */
final class Replay implements Usage.PartVisitor {
  /**
   * How many objects of an input are tried against a busy run of another thread before the two
   * count as unrelated. Without a bound, every hit would cost as much as a miss while one runs.
   */
  private static final int PROBES = 64;

  private final Recording run;
  private final boolean isInnermost;
  private @Nullable Deque<Visit> pending;
  private @Nullable Set<Visit> seen;
  private int probes;
  private boolean related;
  private boolean stopped;
  private boolean metStrangers;

  Replay(Recording run, boolean isInnermost) {
    this.run = run;
    this.isInnermost = isInnermost;
    this.related = isInnermost;
  }

  /** Returns whether the input was made of nothing but this run's own objects. */
  boolean apply(Object input, Usage usage) {
    if (input instanceof Arguments arguments && usage.isWhole()) {
      IntStream.range(0, arguments.count()).forEach(i -> visit(null, usage, arguments.get(i)));
    } else if (input instanceof Arguments) {
      usage.forEachPart(input, this);
    } else {
      visit(null, usage, input);
    }
    while (!stopped && pending != null && !pending.isEmpty()) {
      Visit next = pending.remove();
      if (next.usage().isWhole()) {
        searchInside(next.first(), next.usage());
      } else {
        next.usage().forEachPart(next.first(), this);
      }
    }
    return !metStrangers;
  }

  @Override
  public boolean visit(@Nullable Step step, Usage usage, @Nullable Object part) {
    if (part == null || Values.isValue(part)) {
      return countProbe();
    }
    if (!attach(part, usage)) {
      if (pending == null || seen == null) {
        pending = new ArrayDeque<>();
        seen = new HashSet<>();
      }
      Visit visit = new Visit(usage, part, part);
      if (seen.add(visit)) {
        pending.add(visit);
      }
    }
    return !stopped;
  }

  private void searchInside(Object object, Usage usage) {
    Search search =
        new Search() {
          @Override
          protected boolean enter(Object part) {
            boolean attached = attach(part, usage);
            if (stopped) {
              stop();
            }
            return !attached && !stopped;
          }
        };
    search.from(object);
    if (search.metOpaque() && isInnermost) {
      run.dependOnEverything();
    }
  }

  /** Returns false if the object is unknown to the run, so that its parts must be looked at. */
  private boolean attach(Object object, Usage usage) {
    if (stopped) {
      return true;
    }
    Node node = isInnermost ? run.nodeOf(object) : null;
    if (node == null && (isInnermost || !run.hasReached(object))) {
      if (object instanceof StandIn standIn) {
        standIn.pathmemo$handle().release();
        return true;
      }
      // Whatever state is in an earlier inner result already counts by identity.
      if (isInnermost && run.innerCalls().returned(object)) {
        return true;
      }
      metStrangers = true;
      return !countProbe();
    }
    if (node != null) {
      metStrangers |= node.original() != object && !(object instanceof StandIn);
      node.dependOn(usage);
    } else if (Bystanders.mayWorkFor(run)) {
      related = true;
      run.unseen().add(object, usage);
    } else {
      stopped = true;
    }
    return true;
  }

  private boolean countProbe() {
    if (!related && ++probes > PROBES) {
      related = Bystanders.mayBeWaitingForUs(run);
      stopped = !related;
    }
    return !stopped;
  }
}
