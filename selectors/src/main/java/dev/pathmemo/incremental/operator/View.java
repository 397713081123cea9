package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.selectors.compute.Computation;
import dev.pathmemo.selectors.tier.PathTier;
import dev.pathmemo.tracker.caching.Inputs;
import dev.pathmemo.tracker.caching.Nesting;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Reads;
import dev.pathmemo.tracker.caching.Tracker;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a view's selector does on a miss: it takes the stages from the last state that it saw to the
 * new one. It is a function only so that {@code Selectors.memoize} takes it.
 */
public final class View<S extends @Nullable Object, R extends @Nullable Object>
    implements Computation<R>, Function<S, R> {
  /**
   * The stages as they were for a state, with their reads apart and merged.
   *
   * @param strict the functions up to this number were given no copy
   */
  private record Memory(
      @Nullable Object state,
      List<Stage> stages,
      List<Reads> parts,
      Reads reads,
      @Nullable Object result,
      int strict) {}

  private final Plan plan;
  private final @Nullable BiPredicate<@Nullable Object, @Nullable Object> equality;
  private final LongAdder runs = new LongAdder();

  /**
   * The number of functions up to the last that could tell a copy from its original, once known.
   */
  private volatile int strictFunctions = -1;

  public View(Plan plan) {
    this(plan, null);
  }

  private View(Plan plan, @Nullable BiPredicate<@Nullable Object, @Nullable Object> equality) {
    this.plan = plan;
    this.equality = equality;
  }

  @Override
  public Computation<R> withEquality(
      @Nullable BiPredicate<@Nullable Object, @Nullable Object> given) {
    return new View<S, R>(plan, given);
  }

  @Override
  public R apply(S state) {
    return plain(state);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"})
  public R plain(@Nullable Object input) {
    Stream<@Nullable Object> stream = Stream.empty();
    for (Stage stage : plan.stages) {
      stream = stage.plain(input, stream);
    }
    return (R) stream.toArray()[0];
  }

  @Override
  public Outcome<R> run(@Nullable Object input, PathTier<R> earlier) {
    try {
      return Nesting.unrecorded(() -> advance(input, earlier, earlier.memory));
    } catch (Throwable e) {
      Nesting.reportThrow(input);
      throw e;
    }
  }

  @SuppressWarnings({"unchecked", "NullAway"})
  private Outcome<R> advance(@Nullable Object input, PathTier<R> tier, @Nullable Object memory) {
    Memory last = memory instanceof Memory known && !known.reads.hasFailed() ? known : null;
    // On the first pass, nothing has been removed that could be kept.
    int strictNow = last == null ? Integer.MAX_VALUE : strictFunctions();
    Pass pass = new Pass(last == null ? input : last.state, input, strictNow);
    int strict = last == null ? strictNow : Math.min(strictNow, last.strict);
    List<Stage> stages = new ArrayList<>(last == null ? plan.stages : last.stages);
    try {
      for (int i = 0; i < stages.size(); i++) {
        pass.keepsCopies = pass.keepsCopiesAfter(plan.functionsSoFar.get(i));
        stages.set(i, stages.get(i).advance(pass));
      }
    } catch (Throwable e) {
      if (strict >= strictFunctionsMet()) {
        throw e;
      }
    } finally {
      runs.add(pass.runs);
    }
    if (strict < strictFunctionsMet()) {
      // A function can tell the copies that it may have got, so neither a result nor a throw
      // counts.
      return advance(input, tier, null);
    }
    boolean equal =
        last != null
            && equality != null
            && last.result != pass.result
            && equality.test(last.result, pass.result);
    Object result = equal ? last.result : pass.result;
    Reads reads =
        last != null && last.parts.equals(pass.reads)
            ? last.reads
            : pass.reads.stream().reduce(Reads.NOTHING, Reads::and);
    tier.memory = new Memory(input, stages, pass.reads, reads, result, strict);
    return reads.outcomeOf((R) result);
  }

  private int strictFunctions() {
    int count = strictFunctions;
    if (count < 0) {
      count = 0;
      // All are read, since that also finds the constants that they compare with ==.
      for (int i = 0; i < plan.functions.size(); i++) {
        count = Tracker.mayTellCopiesApart(plan.functions.get(i)) ? i + 1 : count;
      }
      strictFunctions = count;
    }
    return Math.max(count, strictFunctionsMet());
  }

  /**
   * As {@link #strictFunctions}, by the code and the collections that runs have met in the state.
   */
  private int strictFunctionsMet() {
    for (int i = plan.trackedSteps.size() - 1; i >= 0; i--) {
      Step step = plan.trackedSteps.get(i);
      if (requireNonNull(step.tracker).hasMetWayToTellCopies()) {
        return step.functionsSoFar;
      }
    }
    return 0;
  }

  @Override
  public boolean isEquivalent(@Nullable Object cached, @Nullable Object plain) {
    return Inputs.areEquivalent(cached, plain)
        || (equality != null && equality.test(cached, plain));
  }

  @Override
  public List<Tracker<?>> trackers() {
    return plan.trackers;
  }

  @Override
  public long runs() {
    // The source's getter is no function of an element.
    return runs.sum() + plan.trackers.stream().skip(1).mapToLong(Tracker::runs).sum();
  }
}
