package dev.pathmemo.tracker.usage;

import dev.pathmemo.tracker.library.api.Scan;
import dev.pathmemo.tracker.reflect.ExactValues;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether two inputs agree on everything in a usage.
 *
 * <p>It descends only where the two sides are different instances, and puts off what lies too deep,
 * so that the depth of the state does not matter.
 */
public final class Comparison {
  /**
   * Repeated work is looked for only after this many chances, as the set costs more than it saves.
   */
  private static final int VISITS_BEFORE_REMEMBERING = 64;

  private static final int DEEPEST = 24;

  /** A pair of objects that waits to be compared, and the way to it. */
  private static final class Pair {
    final @Nullable Pair parent;
    final @Nullable Step step;
    final Usage usage;
    final Object before;
    final Object after;

    /** The pair at which this usage's run began. Shared objects are counted per run. */
    Pair origin;

    @Nullable Pair next;

    Pair(@Nullable Pair parent, @Nullable Step step, Usage usage, Object before, Object after) {
      this.parent = parent;
      this.step = step;
      this.usage = usage;
      this.before = before;
      this.after = after;
      this.origin = parent == null ? this : parent.origin;
    }
  }

  /** A shared object that was replaced, and how many of its paths have yet to confirm it. */
  private static final class Replacement {
    final Pair pair;
    int missingPaths;

    Replacement(Pair pair, int paths) {
      this.pair = pair;
      this.missingPaths = paths;
    }
  }

  /** An inner call whose reads have changed, with its new argument. */
  record Doubt(CallUsage call, Object argument, Difference difference) {}

  /** Stands for any difference, where nobody asks which. */
  private static final Difference SOME = new Difference(List.of(), null, null);

  private final boolean repeatsCalls;
  private final boolean describes;
  private @Nullable ExactValues exact;
  private @Nullable List<Doubt> doubts;
  private Pair current;
  private @Nullable Pair waiting;

  private @Nullable Map<Visit, Replacement> replacements;
  private @Nullable Set<Visit> seen;
  private int visits;
  private int depth;

  private Comparison(Pair root, boolean repeatsCalls, boolean describes) {
    this.describes = describes;
    this.repeatsCalls = repeatsCalls;
    this.current = root;
  }

  /**
   * Returns a difference that the usage can see, or null if there is none. It may call the run's
   * inner selectors.
   */
  public static @Nullable Difference find(
      Usage usage, @Nullable Object before, @Nullable Object after) {
    return find(usage, before, after, true, true);
  }

  /** Whether {@link #find} would find nothing. */
  public static boolean agree(Usage usage, @Nullable Object before, @Nullable Object after) {
    return find(usage, before, after, true, false) == null;
  }

  /** As {@link #find}, but an inner call differs as soon as its reads do. */
  public static @Nullable Difference findWithoutCalls(
      Usage usage, @Nullable Object before, @Nullable Object after) {
    return find(usage, before, after, false, true);
  }

  private static @Nullable Difference find(
      Usage usage,
      @Nullable Object before,
      @Nullable Object after,
      boolean repeatsCalls,
      boolean describes) {
    if (before == after) {
      return null;
    }
    ExactValues exact = ExactUsage.valuesOf(usage);
    Usage reads = ExactUsage.readsOf(usage);
    if (reads == Usage.IDENTITY || before == null || after == null) {
      return same(before, after, exact) ? null : new Difference(List.of(), before, after);
    }
    Comparison comparison =
        new Comparison(new Pair(null, null, reads, before, after), repeatsCalls, describes);
    comparison.exact = exact;
    return comparison.run();
  }

  static boolean same(
      @Nullable Object before, @Nullable Object after, @Nullable ExactValues exact) {
    return Values.same(before, after) && (exact == null || !exact.tellApart(before, after));
  }

  private @Nullable Difference run() {
    try {
      Difference found = current.usage.compare(current.before, current.after, this);
      while (found == null && waiting != null) {
        current = waiting;
        waiting = current.next;
        found = current.usage.compare(current.before, current.after, this);
      }
      found = found != null ? found : findBrokenSharing();
      return found != null || doubts == null ? found : repeatCalls(doubts, exact);
    } catch (RuntimeException e) {
      // A lazy attribute or a look-up failed on the new input. The function will meet that itself.
      return differs(null, current.before, current.after);
    }
  }

  /** Compares a part of the current pair, now or later. */
  @Nullable Difference part(
      @Nullable Step step, Usage usage, @Nullable Object before, @Nullable Object after) {
    if (plainlyAgree(usage, before, after) || same(before, after, exact)) {
      return null;
    }
    // An argument that an outer function built may hold that function's stand-ins.
    Object a = before == null || usage.expects(before) ? before : StandIn.unwrap(before);
    Object b = after == null || usage.expects(after) ? after : StandIn.unwrap(after);
    if (a == b) {
      return null;
    }
    if (usage == Usage.IDENTITY || a == null || b == null) {
      return differs(step, a, b);
    }
    return compare(new Pair(current, step, usage, a, b));
  }

  /** A quick test that needs no step. False says nothing. */
  boolean plainlyAgree(@Nullable Usage usage, @Nullable Object before, @Nullable Object after) {
    return before == after
        || usage == null
        || (exact == null
            && usage instanceof PropertyUsage read
            && read.plainlyAgree(before, after));
  }

  /** Compares the first elements of two sequences. A position whose usage is null is skipped. */
  @Nullable Difference along(
      Scan scan, int end, IntFunction<@Nullable Usage> usages, IntFunction<Step> steps) {
    for (int i; (i = scan.nextDifference(end)) < end; ) {
      Usage usage = usages.apply(i);
      if (usage == null || plainlyAgree(usage, scan.first(), scan.second())) {
        continue;
      }
      Difference found = part(steps.apply(i), usage, scan.first(), scan.second());
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Compares the current pair along a usage that another run recorded. */
  @Nullable Difference nested(Usage usage, Object before, Object after) {
    if (usage.isWhole()) {
      return part(null, usage, before, after);
    }
    if (hasSeen(usage, before, after)) {
      return null;
    }
    Pair pair = new Pair(current, null, usage, before, after);
    pair.origin = pair;
    return compare(pair);
  }

  /**
   * Compares the current pair for an inner call. If that is the run's own, the verdict may be put
   * off.
   */
  @Nullable Difference call(CallUsage call, Object before, Object after) {
    if (!call.accepts(before.getClass(), after.getClass())) {
      return differs(null, before, after);
    }
    if (!repeatsCalls || current.origin.parent != null) {
      return call.compare(before, after, this);
    }
    Difference inside = call.compareReads(before, after);
    if (inside != null) {

      doubts = doubts == null ? new ArrayList<>() : doubts;
      doubts.add(new Doubt(call, after, within(inside)));
    }
    return null;
  }

  /**
   * All else is as it was, so each call is one that the function would make, if those before it
   * stand.
   */
  static @Nullable Difference repeatCalls(List<Doubt> doubts, @Nullable ExactValues exact) {
    doubts.sort(Comparator.comparingInt(doubt -> doubt.call.order));
    for (Doubt doubt : doubts) {
      if (!doubt.call.givesTheSameFor(doubt.argument, exact)) {
        return doubt.difference;
      }
    }
    return null;
  }

  /** Counts one path to a shared object, and compares the object on the first. */
  @Nullable Difference shared(SharedUsage shared, Usage own, Object before, Object after) {
    if (replacements == null) {
      replacements = new LinkedHashMap<>();
    }
    Replacement fresh = new Replacement(current, shared.paths - 1);
    Replacement known =
        replacements.putIfAbsent(new Visit(shared, current.origin, current.origin), fresh);
    if (known == null) {
      return part(null, own, before, after);
    }
    known.missingPaths--;
    return known.pair.after == after ? null : differs(null, before, after);
  }

  /** Whether this pair has been, or will be, compared along this usage already. */
  boolean hasSeen(Usage usage, Object before, Object after) {
    if (visits < VISITS_BEFORE_REMEMBERING) {
      visits++;
      return false;
    }
    if (seen == null) {
      seen = new HashSet<>();
    }
    return !seen.add(new Visit(usage, before, after));
  }

  /** Describes a difference at a part of the current pair. */
  Difference differs(@Nullable Step step, @Nullable Object before, @Nullable Object after) {
    if (!describes) {
      return SOME;
    }
    List<Step> steps = new ArrayList<>();
    if (step != null) {
      steps.add(step);
    }
    for (Pair pair = current; pair != null; pair = pair.parent) {
      if (pair.step != null) {
        steps.add(pair.step);
      }
    }
    Collections.reverse(steps);
    return new Difference(steps, before, after);
  }

  /** Compares a pair at once, so that a difference ends a long scan, unless the stack is deep. */
  private @Nullable Difference compare(Pair pair) {
    if (depth == DEEPEST) {
      pair.next = waiting;
      waiting = pair;
      return null;
    }
    Pair outer = current;
    current = pair;
    depth++;
    Difference found = pair.usage.compare(pair.before, pair.after, this);
    depth--;
    current = outer;
    return found;
  }

  /** Finds a shared object that was replaced on some of its paths only. */
  private @Nullable Difference findBrokenSharing() {
    if (replacements != null) {
      for (Replacement replacement : replacements.values()) {
        if (replacement.missingPaths != 0) {
          current = replacement.pair;
          return differs(null, current.before, current.after);
        }
      }
    }
    return null;
  }

  /** Describes a difference that another comparison has found inside the current pair. */
  Difference within(Difference inside) {
    List<Step> steps = new ArrayList<>(differs(null, null, null).steps());
    steps.addAll(inside.steps());
    return new Difference(steps, inside.before(), inside.after());
  }
}
