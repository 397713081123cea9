package dev.pathmemo.tracker.usage;

import dev.pathmemo.tracker.reflect.ExactValues;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.Comparison.Doubt;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The answers that an input gave to a usage. Another input can be compared with them once the first
 * is gone. That takes each read again, where a {@link Comparison} skips what two inputs share.
 */
public final class Trace {
  /** An object that was read into, and what each read gave: a plain value, a leaf or a branch. */
  private static final class Branch {
    final Usage usage;
    final Class<?> type;
    final boolean refusesNull;
    final @Nullable ExactValues exact;

    /** Stands for the run that read it. Calls are repeated and paths counted within one. */
    final Object run;

    @Nullable Object[] parts = {};

    /** For a shared object, the paths that have not been met, as those inside a leaf are not. */
    int hiddenPaths;

    /** The object as a leaf, if there are such paths. It must then stay where they lead. */
    @Nullable Object itself;

    Branch(Usage usage, Object value, @Nullable ExactValues exact, Object run) {
      this.usage = usage;
      this.type = value.getClass();
      this.refusesNull = usage instanceof CollectionUsage asked && asked.refusesNull(value);
      this.exact = ExactValues.union(exact, ExactUsage.valuesOf(usage));
      this.run = run;
      this.hiddenPaths = usage instanceof SharedUsage shared ? shared.paths : 0;
    }
  }

  /** Stands for an argument that counts as a whole. If it is gone, no other can be it. */
  private static final class Argument extends WeakReference<Object> {
    final Class<?> type;

    Argument(Object argument) {
      super(argument);
      this.type = argument.getClass();
    }
  }

  /** A branch with an object to read, and the way to it. */
  private record Place(Branch branch, Object value, @Nullable Place parent, @Nullable Step step) {}

  private static final Object OWN_RUN = new Object();

  private final @Nullable Object root;
  private final Usage usage;

  /** Reads an input again. It keeps none of the arguments, unless for all its content. */
  public Trace(Usage usage, @Nullable Object input, @Nullable Object[] arguments) {
    this.usage = usage;
    Capture capture = new Capture(arguments);
    this.root = capture.take(usage, input, null);
    capture.finish();
  }

  /** As {@link Comparison#find}. */
  public @Nullable Difference find(@Nullable Object input) {
    Replay replay = new Replay();
    replay.compare(root, usage, input, null, null);
    return replay.finish();
  }

  private static final class Capture {
    private final @Nullable Object[] arguments;
    private final Deque<Place> pending = new ArrayDeque<>();
    private final Map<Visit, Branch> recurring = new HashMap<>();
    private final List<@Nullable Object> parts = new ArrayList<>();

    Capture(@Nullable Object[] arguments) {
      this.arguments = arguments;
    }

    @Nullable Object take(Usage usage, @Nullable Object part, @Nullable Branch parent) {
      if (part == null || Values.isValue(part)) {
        return part;
      }
      Object value = Objects.requireNonNull(StandIn.unwrap(part));
      if (usage.isWhole() || usage == Usage.EQUAL) {
        return usage == Usage.IDENTITY && isArgument(value) ? new Argument(value) : value;
      }
      Object run = parent == null ? OWN_RUN : parent.usage.isOwn(usage) ? parent.run : new Object();
      Visit visit =
          usage.mayRecur()
              ? new Visit(usage, value, usage instanceof SharedUsage ? run : value)
              : null;
      Branch branch = visit == null ? null : recurring.get(visit);
      if (branch == null) {
        branch = new Branch(usage, value, parent == null ? null : parent.exact, run);
        pending.push(new Place(branch, value, null, null));
        if (visit != null) {
          recurring.put(visit, branch);
        }
      }
      if (usage instanceof SharedUsage) {
        branch.itself = --branch.hiddenPaths == 0 ? null : take(Usage.IDENTITY, value, null);
      }
      return branch;
    }

    private boolean isArgument(Object value) {
      for (Object argument : arguments) {
        if (argument == value && !(value instanceof Optional<?>)) {
          return true;
        }
      }
      return false;
    }

    void finish() {
      for (Place place; (place = pending.poll()) != null; parts.clear()) {
        Branch branch = place.branch;
        branch.usage.forEachPart(
            place.value,
            (step, usage, part) -> {
              // What a callee reads depends on the object, so it cannot be asked for again.
              if (branch.usage instanceof CallUsage) {
                parts.add(usage);
              }
              parts.add(take(usage, part, branch));
            });
        branch.parts = parts.toArray();
      }
    }
  }

  private static final class Replay implements Usage.PartVisitor {
    private final Deque<Place> pending = new ArrayDeque<>();
    private final Map<Branch, Object> met = new HashMap<>();
    private final Set<Visit> seen = new HashSet<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private @Nullable Difference found;
    private @Nullable Place current;
    private int next;

    @Nullable Difference finish() {
      ExactValues exact = null;
      while (found == null && (current = pending.poll()) != null) {
        exact = exact == null ? current.branch.exact : exact;
        try {
          read(current.branch, current.value);
        } catch (RuntimeException failedRead) {
          differ(null, current.branch, current.value);
        }
      }
      return found != null ? found : Comparison.repeatCalls(doubts, exact);
    }

    private void read(Branch branch, Object value) {
      if (branch.usage instanceof CallUsage call) {
        boolean isOwn = branch.run == OWN_RUN;
        Replay inner = isOwn ? new Replay() : this;
        inner.compare(
            branch.parts[1], (Usage) Objects.requireNonNull(branch.parts[0]), value, current, null);
        Difference inside = isOwn ? inner.finish() : null;
        if (inside != null && !call.wasRepeatedOnOneLike(value)) {
          doubts.add(new Doubt(call, value, inside));
        }
      } else if (branch.usage instanceof OtherThanUsage other && other.excludes(value)) {
        differ(null, branch, value);
      } else {
        next = 0;
        branch.usage.forEachPart(value, this);
        if (next != branch.parts.length) {
          differ(null, branch, value);
        }
      }
    }

    @Override
    public void visit(@Nullable Step step, Usage usage, @Nullable Object part) {
      if (found == null) {
        compare(Objects.requireNonNull(current).branch.parts[next++], usage, part, current, step);
      }
    }

    void compare(
        @Nullable Object known,
        Usage usage,
        @Nullable Object part,
        @Nullable Place parent,
        @Nullable Step step) {
      current = parent;
      Object value = known == part || Values.isValue(part) ? part : StandIn.unwrap(part);
      if (known instanceof Branch branch) {
        if (value == null || !fits(branch, value)) {
          differ(step, branch, value);
        } else if (branch.itself != null) {
          compare(branch.itself, Usage.IDENTITY, value, parent, step);
        } else if (!usage.mayRecur() || seen.add(new Visit(usage, branch, value))) {
          pending.add(new Place(branch, value, parent, step));
        }
      } else if (known instanceof Argument argument) {
        if (value == null || !argument.refersTo(value)) {
          differ(step, argument, value);
        }
      } else if (known != value) {
        ExactValues exact =
            parent == null
                ? ExactUsage.valuesOf(usage)
                : step != null && step.isPrimitive ? null : parent.branch.exact;
        Usage asked = ExactUsage.of(Values.isValue(known) ? Usage.IDENTITY : usage, exact);
        if (Comparison.findWithoutCalls(asked, known, value) != null) {
          differ(step, known, value);
        }
      }
    }

    private boolean fits(Branch branch, Object value) {
      return branch.usage.accepts(branch.type, value.getClass())
          && (!(branch.usage instanceof CollectionUsage asked)
              || asked.refusesNull(value) == branch.refusesNull)
          // Paths that met must still meet.
          && (!(branch.usage instanceof SharedUsage)
              || Values.same(met.computeIfAbsent(branch, unused -> value), value));
    }

    private void differ(@Nullable Step step, @Nullable Object before, @Nullable Object after) {
      Deque<Step> steps = new ArrayDeque<>();
      Optional.ofNullable(step).ifPresent(steps::push);
      for (Place place = current; place != null; place = place.parent) {
        Optional.ofNullable(place.step).ifPresent(steps::push);
      }
      Object shown =
          before instanceof Branch branch
              ? Step.anyOf(branch.type)
              : before instanceof Argument gone ? Step.anyOf(gone.type) : before;
      found = found != null ? found : new Difference(List.copyOf(steps), shown, after);
    }
  }
}
