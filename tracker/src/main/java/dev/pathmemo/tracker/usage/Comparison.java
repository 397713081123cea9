package dev.pathmemo.tracker.usage;

import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  private Pair current;
  private @Nullable Pair waiting;
  private @Nullable Difference difference;
  private @Nullable Map<Visit, Replacement> replacements;
  private @Nullable Set<Visit> seen;
  private int visits;
  private int depth;

  private Comparison(Pair root) {
    this.current = root;
  }

  /** Returns a difference that the usage can see, or null if there is none. */
  public static @Nullable Difference find(
      Usage usage, @Nullable Object before, @Nullable Object after) {
    if (before == after) {
      return null;
    }
    if (usage == Usage.IDENTITY || before == null || after == null) {
      return Values.same(before, after) ? null : new Difference(List.of(), before, after);
    }
    return new Comparison(new Pair(null, null, usage, before, after)).run();
  }

  private @Nullable Difference run() {
    try {
      while (current.usage.holds(current.before, current.after, this)) {
        Pair next = waiting;
        if (next == null) {
          checkReplacements();
          break;
        }
        waiting = next.next;
        current = next;
      }
    } catch (RuntimeException e) {
      // A lazy attribute or a look-up failed on the new input. The function will meet that itself.
      differs(null, current.before, current.after);
    }
    return difference;
  }

  /** Compares a part of the current pair, now or later. Returns false if it is known to differ. */
  boolean part(@Nullable Step step, Usage usage, @Nullable Object before, @Nullable Object after) {
    if (Values.same(before, after)) {
      return true;
    }
    // An argument that an outer function built may hold that function's stand-ins.
    Object a = StandIn.unwrap(before);
    Object b = StandIn.unwrap(after);
    if (a == b) {
      return true;
    }
    if (usage == Usage.IDENTITY || a == null || b == null) {
      return differs(step, a, b);
    }
    return compare(new Pair(current, step, usage, a, b));
  }

  /** Compares the current pair along a usage that another run recorded. */
  boolean nested(Usage usage, Object before, Object after) {
    if (usage == Usage.IDENTITY) {
      return part(null, usage, before, after);
    }
    if (usage == Usage.CONTENT || !hasSeen(usage, before, after)) {
      Pair pair = new Pair(current, null, usage, before, after);
      pair.origin = pair;
      return compare(pair);
    }
    return true;
  }

  /** Counts one path to a shared object, and compares the object on the first. */
  boolean shared(SharedUsage shared, Usage own, Object before, Object after) {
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
    return known.pair.after == after || differs(null, before, after);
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

  /** Reports a difference at a part of the current pair. Always returns false. */
  boolean differs(@Nullable Step step, @Nullable Object before, @Nullable Object after) {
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
    difference = new Difference(steps, before, after);
    return false;
  }

  /** Compares a pair at once, so that a difference ends a long scan, unless the stack is deep. */
  private boolean compare(Pair pair) {
    if (depth == DEEPEST) {
      pair.next = waiting;
      waiting = pair;
      return true;
    }
    Pair outer = current;
    current = pair;
    depth++;
    boolean holds = pair.usage.holds(pair.before, pair.after, this);
    depth--;
    current = outer;
    return holds;
  }

  private void checkReplacements() {
    if (replacements == null) {
      return;
    }
    for (Replacement replacement : replacements.values()) {
      if (replacement.missingPaths != 0) {
        current = replacement.pair;
        differs(null, current.before, current.after);
        return;
      }
    }
  }
}
