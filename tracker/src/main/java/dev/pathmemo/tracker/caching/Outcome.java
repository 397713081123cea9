package dev.pathmemo.tracker.caching;

import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.Futures;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.usage.Comparison;
import dev.pathmemo.tracker.usage.Difference;
import dev.pathmemo.tracker.usage.ExactUsage;
import dev.pathmemo.tracker.usage.PathTree;
import dev.pathmemo.tracker.usage.PropertyUsage;
import dev.pathmemo.tracker.usage.Sieve;
import dev.pathmemo.tracker.usage.Step;
import dev.pathmemo.tracker.usage.Trace;
import dev.pathmemo.tracker.usage.Usage;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The result of a run, which holds originals only, and what it depended on. */
public final class Outcome<R extends @Nullable Object> {
  /** How much of the input an outcome keeps alive. A weak cache must not hold its own key. */
  public enum Retention {
    /** Plain values at most. */
    NONE,
    /** Parts of the input, which may refer back to it. */
    PARTS,
    /** The input itself, or something that may hold it. */
    INPUT
  }

  /** A difference between two inputs, as text. It holds no state. Few are asked for their paths. */
  public static final class Change {
    private final List<Step> steps;
    private final String before;
    private final String after;

    private Change(List<Step> steps, String before, String after) {
      this.steps = steps;
      this.before = before;
      this.after = after;
    }

    public String path() {
      return Step.path(steps.stream().map(Step::toString).collect(Collectors.joining()));
    }

    /** The path without its indexes and keys. */
    public String foldedPath() {
      return Step.path(steps.stream().map(Step::folded).collect(Collectors.joining()));
    }

    public String before() {
      return before;
    }

    public String after() {
      return after;
    }
  }

  /** A path that was read, and the classes of the objects at its end that count by identity. */
  public record Read(String path, String foldedPath, Set<Class<?>> byIdentity) {}

  private final R result;
  private final Retention retention;
  final Usage usage;
  final @Nullable String wholeInputReason;
  final @Nullable Futures futures;

  Outcome(
      R result,
      Usage usage,
      Retention retention,
      @Nullable String wholeInputReason,
      @Nullable Futures futures) {
    this.futures = futures;
    this.result = result;
    this.usage = usage;
    this.retention = retention;
    this.wholeInputReason = wholeInputReason;
  }

  public R result() {
    return result;
  }

  public Retention retention() {
    return retention;
  }

  public <T extends @Nullable Object> Outcome<T> withResult(T other) {
    return new Outcome<>(other, usage, retention, wholeInputReason, futures);
  }

  /** Returns this outcome with the equal result of an earlier one. */
  public Outcome<R> withResultOf(Outcome<R> earlier) {
    Retention most = Collections.max(List.of(retention, earlier.retention));
    return new Outcome<>(
        earlier.result, usage, most, wholeInputReason, Futures.union(futures, earlier.futures));
  }

  /** Whether a future that went into the result has failed. No input then matches. */
  public boolean hasFailed() {
    return futures != null && futures.anyFailed();
  }

  /** Whether the result holds a stream or the like. No input then matches. */
  public boolean isSingleUse() {
    return futures == Futures.SINGLE_USE;
  }

  public boolean mayFail() {
    return futures != null;
  }

  public boolean isSameAs(Outcome<?> other) {
    return usage == other.usage && result == other.result;
  }

  /** Whether an input agrees, in all that was read, with one that is known to give this outcome. */
  public boolean matches(@Nullable Object known, @Nullable Object input) {
    return known instanceof Trace
        ? change(known, input) == null
        : !hasFailed() && agree(usage, known, input);
  }

  /** As {@link #matches}, but returns the first difference, or null if there is none. */
  public @Nullable Change change(@Nullable Object known, @Nullable Object input) {
    if (hasFailed()) {
      return new Change(List.of(Step.property("result")), "a future", "a failed future");
    }
    Difference found =
        CurrentRun.unrecorded(
            () ->
                known instanceof Trace trace
                    ? trace.find(input)
                    : Comparison.find(usage, known, input));
    return found == null
        ? null
        : new Change(
            found.stepsWithoutState(), Step.show(found.before()), Step.show(found.after()));
  }

  /**
   * Returns what serves {@link #matches} and {@link #change} in place of an input that leads to
   * this outcome, and holds only what was read of it.
   */
  public Object traceOf(@Nullable Object input) {
    @Nullable Object[] arguments =
        input instanceof Arguments several ? several.values() : new Object[] {input};
    return CurrentRun.unrecorded(() -> new Trace(usage, input, arguments));
  }

  /**
   * Returns a hash that is the same for all inputs that match, or null if there is none. Outcomes
   * that read alike give equal ones. It is to be computed {@linkplain Nesting#unrecorded
   * unrecorded}.
   */
  public @Nullable ToIntFunction<@Nullable Object> sieve() {
    return Sieve.of(usage);
  }

  /** Lists what was read, given an input that leads to this outcome. */
  public List<Read> reads(@Nullable Object input) {
    return CurrentRun.unrecorded(() -> PathTree.leavesOf(usage, input, Read::new));
  }

  /**
   * Whether every field of an argument counts. An input that is no {@link Arguments} is argument 0.
   */
  public boolean usesAllOf(@Nullable Object input, int index) {
    Usage reads = ExactUsage.readsOf(usage);
    return (input instanceof Arguments ? ((PropertyUsage) reads).part(index) : reads)
        .isExhaustive();
  }

  /**
   * Whether the input, or the first of its {@link Arguments}, is an object that counts as itself.
   */
  public boolean mayHoldFirstOf(@Nullable Object input) {
    Usage reads = ExactUsage.readsOf(usage);
    return input instanceof Arguments several
        ? !Values.isValue(several.get(0)) && ((PropertyUsage) reads).part(0) == Usage.IDENTITY
        : reads == Usage.IDENTITY;
  }

  /** Whether the function may tell a plain value from an equal one. */
  public boolean tellsEqualValuesApart() {
    return usage instanceof ExactUsage;
  }

  static boolean agree(Usage usage, @Nullable Object before, @Nullable Object after) {
    return CurrentRun.unrecorded(() -> Comparison.agree(usage, before, after));
  }
}
