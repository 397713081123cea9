package dev.pathmemo.incremental.operator;

import dev.pathmemo.selectors.compute.Computation;
import dev.pathmemo.selectors.tier.Entry;
import dev.pathmemo.selectors.tier.PathTier;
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
  /** The stages as they were for a state, with their reads apart and merged. */
  private record Memory(
      @Nullable Object state,
      List<Stage> stages,
      List<Reads> parts,
      Reads reads,
      @Nullable Object result,
      @Nullable Outcome<?> outcome) {}

  private final Plan plan;
  private final @Nullable BiPredicate<@Nullable Object, @Nullable Object> equality;
  private final LongAdder runs = new LongAdder();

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
      // With only tracked functions there are no reads to hide, and a recursion saves three frames.
      return plan.tracksElements
          ? advance(input, earlier)
          : Nesting.unrecorded(() -> advance(input, earlier));
    } catch (Throwable e) {
      Nesting.reportThrow(input);
      throw e;
    }
  }

  @SuppressWarnings({"unchecked", "NullAway"})
  private Outcome<R> advance(@Nullable Object input, PathTier<R> tier) {
    Memory last = recall(tier);
    Pass pass = new Pass(last == null ? input : last.state, input);
    List<Stage> stages = new ArrayList<>(last == null ? plan.stages : last.stages);
    int resultStage = plan.resultStage();
    try {
      for (int i = 0; i < stages.size(); i++) {
        pass.emitsResult = i == resultStage;
        stages.set(i, stages.get(i).advance(pass));
      }
    } finally {
      runs.add(pass.runs);
    }
    if (plan.tracksElements) {
      return pass.reads.stream().reduce(Reads::and).orElseThrow().outcomeOf((R) pass.result);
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
    Outcome<R> outcome = reads.outcomeOf((R) result);
    tier.memory = new Memory(input, stages, pass.reads, reads, result, outcome);
    return outcome;
  }

  @Override
  public void noteHit(Entry<R> match, PathTier<R> tier) {
    if (tier.memory instanceof Memory known && known.outcome == match.outcome()) {
      tier.memory =
          new Memory(
              match.baseline(),
              known.stages,
              known.parts,
              known.reads,
              known.result,
              known.outcome);
    }
  }

  /** Returns null if the view must start afresh. */
  private @Nullable Memory recall(PathTier<R> tier) {
    if (!plan.tracksElements) {
      return tier.memory instanceof Memory known && !known.reads.hasFailed() ? known : null;
    }
    Entry<R> latest = tier.latest;
    if (latest == null || latest.outcome().hasFailed()) {
      return null;
    }
    List<Stage> stages = plan.stages.stream().map(stage -> stage.resumedFrom(latest)).toList();
    return new Memory(
        latest.baseline(), stages, List.of(), Reads.NOTHING, latest.outcome().result(), null);
  }

  @Override
  public boolean isEquivalent(@Nullable Object cached, @Nullable Object plain) {
    return plan.terminal().isEquivalent(cached, plain)
        || (equality != null && equality.test(cached, plain));
  }

  @Override
  public List<Tracker<?>> trackers() {
    return plan.trackers;
  }

  @Override
  public long runs() {
    // The source's getter is no function of an element.
    int getters = plan.tracksElements ? 0 : 1;
    return runs.sum() + plan.trackers.stream().skip(getters).mapToLong(Tracker::runs).sum();
  }
}
