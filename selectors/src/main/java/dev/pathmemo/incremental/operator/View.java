package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.selectors.compute.Computation;
import dev.pathmemo.selectors.compute.Work;
import dev.pathmemo.selectors.tier.Entry;
import dev.pathmemo.selectors.tier.PathTier;
import dev.pathmemo.tracker.caching.Nesting;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Reads;
import dev.pathmemo.tracker.caching.Tracker;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a view's selector does on a miss: it takes the stages from a state that it has seen to the
 * new one. It is a function only so that {@code Selectors.memoize} takes it.
 */
public final class View<S extends @Nullable Object, R extends @Nullable Object>
    implements Computation<R>, Function<S, R> {
  /**
   * What a view leaves with a tier.
   *
   * @param all null if the size is 1
   */
  private record Past(Memory latest, @Nullable Memories all) {}

  /** A pass, and where it starts from. */
  private record Start(
      Pass pass,
      @Nullable Outcome<@Nullable Object> got,
      @Nullable Memory last,
      @Nullable Memories all,
      Memories.@Nullable Slot slot,
      List<Integer> sample) {}

  private final Plan plan;
  private final @Nullable BiPredicate<@Nullable Object, @Nullable Object> equality;
  private final LongAdder runs = new LongAdder();

  private volatile List<Work> lastWork = List.of();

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
    Object collection = checked(plan.getter == null ? input : plan.getter.plain(input));
    @Nullable Object[] elements =
        new Source(plan.contents).advance(new Pass(input, collection, false)).elements();
    return (R) Stage.plain(plan.stages, input, Arrays.stream(elements)).toArray()[0];
  }

  @Override
  public Outcome<R> run(@Nullable Object input, PathTier<R> earlier) {
    try {
      // With only tracked functions there are no reads to hide, and a recursion saves three frames.
      return plan.getter == null
          ? advance(input, earlier)
          : Nesting.unrecorded(() -> advance(input, earlier));
    } catch (Throwable e) {
      Nesting.reportThrow(input);
      throw e;
    }
  }

  /** Stays on the stack while the functions run, so the rest is in other methods. */
  private Outcome<R> advance(@Nullable Object input, PathTier<R> tier) {
    Start start = start(input, tier);
    Pass pass = start.pass;
    pass.stateBefore = start.last == null ? null : start.last.baseline().state();
    try {
      return finish(
          start, plan.advance(start.last == null ? plan.stages : start.last.stages(), pass), tier);
    } finally {
      runs.add(pass.runs);
      lastWork = pass.work;
    }
  }

  private Start start(@Nullable Object input, PathTier<R> tier) {
    Past past = (Past) tier.memory;
    Memory last = past == null ? null : past.latest;
    Outcome<@Nullable Object> got = plan.getter == null ? null : get(plan.getter, last, input);
    Pass pass = new Pass(input, checked(got == null ? input : got.result()), tier.size() > 1);
    if (got != null) {
      pass.reads.add(Reads.NOTHING);
      pass.reads.add(Reads.of(got));
    }
    if (tier.size() == 1) {
      return new Start(pass, got, usable(last), null, null, List.of());
    }
    Memories all = past == null ? new Memories(tier.size()) : requireNonNull(past.all);
    List<Integer> sample = Memories.sampleOf(pass.collection, plan.contents);
    Memories.Choice nearest = all.nearest(sample, input);
    return nearest == null
        ? new Start(pass, got, usable(last), all, null, sample)
        : new Start(pass, got, usable(nearest.memory()), all, nearest.slot(), sample);
  }

  private static Outcome<@Nullable Object> get(
      Tracker<@Nullable Object> getter, @Nullable Memory last, @Nullable Object input) {
    Outcome<@Nullable Object> got = last == null ? null : last.got();
    Object before = last == null ? null : last.baseline().state();
    return got != null && before != null && got.matches(before, input) ? got : getter.run(input);
  }

  /** Rows with a failed future or a single-use part must be made again. */
  private static @Nullable Memory usable(@Nullable Memory memory) {
    return memory == null || memory.reads().hasFailed() ? null : memory;
  }

  @SuppressWarnings({"unchecked", "NullAway"})
  private Outcome<R> finish(Start start, List<Stage> stages, PathTier<R> tier) {
    Pass pass = start.pass;
    Memory last = start.last;
    Object earlier = last == null ? pass.result : last.outcome().result();
    boolean equal =
        equality != null && earlier != pass.result && equality.test(earlier, pass.result);
    Reads reads =
        last != null && last.parts().equals(pass.reads)
            ? last.reads()
            : pass.reads.stream().reduce(Reads::and).orElseThrow();
    Outcome<R> outcome = reads.outcomeOf((R) (equal ? earlier : pass.result));
    Memory memory =
        new Memory(new Baseline(pass.state), start.got, stages, pass.reads, reads, outcome);
    if (start.all != null) {
      // After a small edit the old stages are of no more use. After a large one they may be.
      start.all.add(memory, start.sample, pass.isThorough ? null : start.slot);
    }
    tier.memory = new Past(memory, start.all);
    return outcome;
  }

  @Override
  public void noteHit(Entry<R> match, PathTier<R> tier) {
    if (!(tier.memory instanceof Past past)) {
      return;
    }
    if (plan.getter != null && past.latest.outcome().isSameAs(match.outcome())) {
      past.latest.baseline().moveTo(match.baseline());
    } else if (plan.getter == null && past.latest.outcome().result() == match.outcome().result()) {
      // The elements may differ in what no row has read, and the stages must let the old ones go.
      Outcome<R> unused = advance(match.baseline(), tier);
    }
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
  public List<Work> lastWork() {
    return lastWork;
  }

  @Override
  public long runs() {
    return runs.sum()
        + plan.trackers.stream().filter(each -> each != plan.getter).mapToLong(Tracker::runs).sum();
  }

  private static Object checked(@Nullable Object collection) {
    return requireNonNull(
        collection, "The source of Each returned null. Return an empty collection instead.");
  }
}
