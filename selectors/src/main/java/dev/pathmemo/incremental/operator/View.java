package dev.pathmemo.incremental.operator;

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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a view's selector does on a miss: it takes the stages from the last state that it saw to the
 * new one. It is a function only so that {@code Selectors.memoize} takes it.
 */
public final class View<S extends @Nullable Object, R extends @Nullable Object>
    implements Computation<R>, Function<S, R> {
  /** The stages as they were for a state. */
  private record Memory(
      @Nullable Object state, List<Stage> stages, Reads reads, @Nullable Object result) {}

  private final Plan plan;
  private final @Nullable BiPredicate<@Nullable Object, @Nullable Object> equality;
  private final LongAdder runs = new LongAdder();

  /**
   * The last stage whose functions could tell a copy from its original, or -1; null until it is
   * known.
   */
  private volatile @Nullable Integer lastStrict;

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
      return Nesting.unrecorded(() -> advance(input, earlier));
    } catch (Throwable e) {
      Nesting.reportThrow(input);
      throw e;
    }
  }

  @SuppressWarnings({"unchecked", "NullAway"})
  private Outcome<R> advance(@Nullable Object input, PathTier<R> tier) {
    Memory last = tier.memory instanceof Memory known && !known.reads.hasFailed() ? known : null;
    Pass pass = new Pass(last == null ? input : last.state, input, Reads.NOTHING);
    List<Stage> stages = new ArrayList<>(last == null ? plan.stages : last.stages);
    try {
      for (int i = 0; i < stages.size(); i++) {
        // On the first pass, nothing has been removed that could be kept.
        pass.keepsCopies = last != null && i >= lastStrict();
        stages.set(i, stages.get(i).advance(pass));
      }
    } finally {
      runs.add(pass.runs);
    }
    boolean equal =
        last != null
            && equality != null
            && last.result != pass.result
            && equality.test(last.result, pass.result);
    Object result = equal ? last.result : pass.result;
    tier.memory = new Memory(input, stages, pass.reads, result);
    return pass.reads.outcomeOf((R) result);
  }

  private int lastStrict() {
    Integer known = lastStrict;
    if (known == null) {
      known =
          IntStream.range(0, plan.functions.size())
              .filter(i -> plan.functions.get(i).stream().anyMatch(Tracker::mayTellCopiesApart))
              .max()
              .orElse(-1);
      lastStrict = known;
    }
    return known;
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
