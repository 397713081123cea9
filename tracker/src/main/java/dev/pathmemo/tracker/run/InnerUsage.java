package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.graph.Search;
import dev.pathmemo.tracker.recording.ArgumentList;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.ExactUsage;
import dev.pathmemo.tracker.usage.Step;
import dev.pathmemo.tracker.usage.Usage;
import dev.pathmemo.tracker.usage.Visit;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Adds the usage of an inner call to the run around it.
 *
 * <p>Mostly the inner input is a part of the outer's, and the usage is attached to its node in one
 * step. Otherwise the outer function may have built the input, and the usage is followed through
 * that until it arrives at such parts.
 */
public final class InnerUsage implements Usage.PartVisitor {
  private final Recording run;
  private @Nullable Deque<Visit> pending;
  private @Nullable Set<Visit> seen;
  private boolean metUnknown;

  private InnerUsage(Recording run) {
    this.run = run;
  }

  /** Returns whether the run knew every object of the input. */
  public static boolean addTo(Recording run, @Nullable Object input, Usage usage) {
    InnerUsage inner = new InnerUsage(run);
    inner.apply(input, usage);
    return !inner.metUnknown;
  }

  private void apply(@Nullable Object input, Usage usage) {
    if (input instanceof ArgumentList arguments && usage.isWhole()) {
      Arrays.stream(arguments.values()).forEach(argument -> visit(null, usage, argument));
    } else if (input instanceof ArgumentList) {
      usage.forEachPart(input, this);
    } else {
      visit(null, usage, input);
    }
    while (pending != null && !pending.isEmpty()) {
      Visit next = pending.remove();
      if (next.usage().isWhole()) {
        searchInside(next.first(), next.usage());
      } else {
        next.usage().forEachPart(next.first(), this);
      }
    }
  }

  @Override
  public void visit(@Nullable Step step, Usage usage, @Nullable Object part) {
    if (usage instanceof ExactUsage exact) {
      // The plain values in its input may be what this run has read.
      run.noteExact(exact.values);
    }
    if (part != null && !Values.isValue(part) && !attach(part, usage)) {
      if (pending == null || seen == null) {
        pending = new ArrayDeque<>();
        seen = new HashSet<>();
      }
      Visit visit = new Visit(usage, part, part);
      if (!usage.mayRecur() || seen.add(visit)) {
        pending.add(visit);
      }
    }
  }

  private void searchInside(Object object, Usage usage) {
    if (Search.meetsOpaque(object, part -> !attach(part, usage))) {
      run.dependOnEverything(
          "the function passes a lambda or something else that cannot be searched to another selector. Pass plain data");
    }
  }

  /** Returns false if the object is unknown to the run, so that its parts must be looked at. */
  private boolean attach(Object object, Usage usage) {
    Node node = run.nodeOf(object);
    if (node != null) {
      node.dependOn(usage);
    } else if (object instanceof StandIn standIn) {
      standIn.pathmemo$handle().release();
    } else if (!run.innerCalls().returned(object)) {
      // Whatever state is in an earlier inner result already counts by identity. This is not one.
      metUnknown = true;
      return false;
    }
    return true;
  }
}
