package dev.pathmemo.selectors;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.cache.Cached;
import dev.pathmemo.cache.Handles;
import dev.pathmemo.cache.OpenIsolations;
import dev.pathmemo.cache.PerIsolation;
import dev.pathmemo.selectors.compute.Computation;
import dev.pathmemo.selectors.compute.SingleRun;
import dev.pathmemo.selectors.explain.Counters;
import dev.pathmemo.selectors.explain.RerunEvents;
import dev.pathmemo.selectors.tier.Entry;
import dev.pathmemo.selectors.tier.Fingerprinted;
import dev.pathmemo.selectors.tier.IdentityTier;
import dev.pathmemo.selectors.tier.Lookup;
import dev.pathmemo.selectors.tier.Miss;
import dev.pathmemo.selectors.tier.PathTier;
import dev.pathmemo.tracker.caching.Arguments;
import dev.pathmemo.tracker.caching.CallBoundary;
import dev.pathmemo.tracker.caching.CodeChanges;
import dev.pathmemo.tracker.caching.Nesting;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Tracker;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The algorithm behind every selector: try the identity tier, then the path tier, then run.
 *
 * <p>No lock is held while user code runs. Two threads that miss at once both run the function.
 *
 * <p>When code is redefined, all tiers are replaced, so that a run of the old code stores where
 * nobody looks. A hit does not ask about that. Instead {@link #topPath} is swapped for an empty
 * tier as soon as a redefinition is announced, which sends calls through {@link #catchUp}.
 */
abstract class TrackedFunction<R extends @Nullable Object> implements Memoized {
  /**
   * The two caches. The top level has one pair, and so has each isolation that calls the selector.
   */
  private record Tiers<R extends @Nullable Object>(
      @Nullable IdentityTier<R> identity, PathTier<R> path) {}

  /** All the tiers, for the code as it was at one {@link CodeChanges#count}. */
  private record Generation<R extends @Nullable Object>(
      int code, PerIsolation<Tiers<R>> tiers, PathTier<R> topPath) {}

  /** A call that has missed, with its argument as given and as it is tracked. */
  private record Unanswered<R extends @Nullable Object>(
      @Nullable Object argument,
      @Nullable Object input,
      Tiers<R> tiers,
      Tracker<?>.Attempt attempt,
      RerunEvents.@Nullable Run event) {}

  private static final VarHandle TOP_PATH =
      Handles.of(MethodHandles.lookup(), "topPath", PathTier.class);

  private final Computation<R> computation;
  private final String name;
  private final Tracker<?> tracker;

  /**
   * The computation, if it is one run of the tracker. Making that here saves a recursion frames.
   */
  private final @Nullable SingleRun<R> direct;

  private final Counters counters = new Counters();
  private final Explainer explainer;
  private final boolean verifies;

  /** Set in verify mode, and before the first result that holds a future is stored. */
  private boolean checksHits;

  private final int size;
  private final boolean hasIdentityTier;
  private volatile Generation<R> generation;

  /** The top level's again, which spares the commonest call a chain of loads. */
  private volatile PathTier<R> topPath = PathTier.ofSize(1);

  private @Nullable IdentityTier<R> topIdentity;

  /** Kept here, since it is held only weakly elsewhere. */
  private final Runnable watcher = this::divertCalls;

  /** Lets an outer selector see whether a call still gives the same result. */
  private final Function<@Nullable Object, Outcome<?>> again = this::callInFull;

  TrackedFunction(Computation<R> computation, SelectorOptions options) {
    this.computation = computation;
    this.tracker = computation.trackers().get(0);
    this.direct = computation instanceof SingleRun<R> single ? single : null;
    this.name = options.name == null ? callSite() : options.name;
    computation.trackers().forEach(each -> each.name(name));
    this.explainer = new Explainer(name, tracker);
    this.verifies = options.verifies();
    this.checksHits = verifies;
    this.size = options.size;
    this.hasIdentityTier = options.identityTier;
    this.generation = newGeneration(CodeChanges.count());
  }

  private Generation<R> newGeneration(int code) {
    PerIsolation<Tiers<R>> tiers =
        new PerIsolation<>(
            () ->
                new Tiers<R>(hasIdentityTier ? new IdentityTier<>() : null, PathTier.ofSize(size)));
    return new Generation<>(code, tiers, tiers.top().path);
  }

  /** Makes the computation for a function of one value, or of {@link Arguments}. */
  @SuppressWarnings("unchecked")
  static <R extends @Nullable Object> Computation<R> runOf(
      Function<?, ? extends R> function, SelectorOptions options) {
    // An incremental view brings its own.
    if (function instanceof Computation<?> given) {
      return (Computation<R>) given.withEquality(requireNonNull(options, "options").equality());
    }
    return new SingleRun<>(
        new Tracker<>((Function<@Nullable Object, R>) requireNonNull(function, "function")),
        requireNonNull(options, "options").equality());
  }

  @CallBoundary
  final R call(@Nullable Object argument) {
    Outcome<R> outcome = repeatOfLatest(argument);
    return (outcome != null ? outcome : callInFull(argument)).result();
  }

  /**
   * The commonest call, which needs nothing but counting. It is small enough to be compiled into
   * its caller.
   */
  private @Nullable Outcome<R> repeatOfLatest(@Nullable Object argument) {
    Entry<R> latest = topPath.latest;
    if (latest == null
        || latest.baseline() != argument
        || topIdentity == null
        || checksHits
        || !topIdentity.isSwept()
        || OpenIsolations.any()
        || !Nesting.isTopLevel()) {
      return null;
    }
    counters.increment(Counters.IDENTITY_HITS);
    return latest.outcome();
  }

  /** This frame stays on the stack during a run, and selectors may recurse. So it does little. */
  @CallBoundary
  @SuppressWarnings("unchecked")
  final Outcome<R> callInFull(@Nullable Object argument) {
    Object found = answerOrMiss(argument);
    while (found instanceof Unanswered<?>) {
      Unanswered<R> call = (Unanswered<R>) found;
      try {
        found =
            direct != null
                ? tracker.function().apply(call.attempt.start())
                : computation.run(call.input, call.tiers.path);
      } catch (Throwable e) {
        call.attempt.thrown = e;
      }
      found = afterRun(call, found);
    }
    return (Outcome<R>) found;
  }

  /** Returns an outcome, or else what is {@link Unanswered}. */
  private Object answerOrMiss(@Nullable Object argument) {
    Tiers<R> tiers = currentTiers();
    Object input = originalOf(argument, tiers.path.latest);
    Outcome<R> outcome = identical(input, tiers);
    if (outcome == null) {
      Lookup<R> lookup = tiers.path.find(input);
      if (!(lookup instanceof Entry<R> match)) {
        counters.increment(Counters.MISSES);
        Explainer.Reason reason = explainer.note(input, (Miss<R>) lookup);
        return new Unanswered<>(
            argument,
            input,
            tiers,
            tracker.new Attempt(input),
            RerunEvents.areWanted()
                ? RerunEvents.begin(name, reason.cause(), reason.change())
                : null);
      }
      remember(match, tiers);
      computation.noteHit(match, tiers.path);
      outcome = hit(Counters.PATH_HITS, input, match.outcome());
    }
    Nesting.report(argument, outcome, tracker, again);
    return outcome;
  }

  private Tiers<R> currentTiers() {
    // In this order: a tier is put on top only after its generation has been set.
    PathTier<R> top = topPath;
    Generation<R> known = generation;
    return (top == known.topPath ? known : catchUp(top)).tiers.get();
  }

  /** Runs inside a class file transformer. Each tier is new, so that {@link #catchUp} can tell. */
  private void divertCalls() {
    topPath = PathTier.ofSize(1);
  }

  /** Runs for the first call, and for each from when a redefinition is announced until it is in. */
  private Generation<R> catchUp(PathTier<R> top) {
    Nesting.checkStack();
    boolean isWatching = CodeChanges.watch(watcher);
    int code = CodeChanges.count();
    Generation<R> known = generation;
    if (known.code != code) {
      if (computation.runs() > 0) {
        forgetCode();
      }
      known = newGeneration(code);
      generation = known;
    }
    if (isWatching) {
      topIdentity = known.tiers.top().identity;
      // This fails if the watcher has run meanwhile.
      boolean unused = TOP_PATH.compareAndSet(this, top, known.topPath);
    }
    return known;
  }

  private static @Nullable Object originalOf(@Nullable Object argument, @Nullable Entry<?> latest) {
    return latest == null
        ? Nesting.originalOf(argument)
        : Nesting.originalOf(argument, latest.outcome());
  }

  private @Nullable Outcome<R> identical(@Nullable Object input, Tiers<R> tiers) {
    Cached<Outcome<R>> known = tiers.identity == null ? null : tiers.identity.get(input);
    if (known == null || known.value().hasFailed()) {
      return null;
    }
    tiers.path.noteUse(input, known.value());
    return hit(Counters.IDENTITY_HITS, input, known.value());
  }

  private Outcome<R> hit(int tier, @Nullable Object input, Outcome<R> outcome) {
    counters.increment(tier);
    if (verifies) {
      Verifier.check(name, computation, input, outcome);
    }
    return outcome;
  }

  /** Returns the outcome, or the call if the function must run again. */
  @SuppressWarnings("unchecked")
  private Object afterRun(Unanswered<R> call, @Nullable Object result) {
    Object outcome;
    try {
      outcome = direct == null && call.attempt.thrown == null ? result : call.attempt.end(result);
    } catch (Throwable thrown) {
      if (call.event != null && !(thrown instanceof VirtualMachineError)) {
        call.event.end(call.input, null);
      }
      if (verifies && thrown instanceof RuntimeException e) {
        Verifier.checkThrow(name, computation, call.input, e);
      }
      throw thrown;
    }
    return outcome == null ? call : finish(call, (Outcome<R>) outcome);
  }

  private Outcome<R> finish(Unanswered<R> call, Outcome<R> fresh) {
    Outcome<R> outcome =
        direct == null ? fresh : direct.preferringEarlier(fresh, call.input, call.tiers.path);
    if (call.event != null) {
      call.event.end(call.input, outcome);
    }
    if (verifies) {
      Verifier.check(name, computation, call.input, outcome);
    }
    if (!outcome.isSingleUse()) {
      if (outcome.mayFail()) {
        checksHits = true;
      }
      Entry<R> entry = Entry.of(call.input, outcome);
      remember(entry, call.tiers);
      Fingerprinted evicted = call.tiers.path.add(entry);
      if (evicted != null) {
        counters.increment(Counters.EVICTIONS);
        explainer.evictions.note(evicted, entry);
      }
    }
    Nesting.report(call.argument, outcome, tracker, again);
    return outcome;
  }

  private void remember(Entry<R> entry, Tiers<R> tiers) {
    // The tier looks plain arguments up by equals.
    if (tiers.identity != null
        && !(entry.baseline() instanceof Arguments && entry.outcome().tellsEqualValuesApart())) {
      tiers.identity.put(entry);
    }
  }

  @Override
  public void clear() {
    forgetCode();
    for (Tiers<R> tiers : generation.tiers.all()) {
      tiers.path.clear();
      tiers.path.memory = null;
      if (tiers.identity != null) {
        tiers.identity.clear();
      }
    }
  }

  private void forgetCode() {
    explainer.cleared();
    computation.trackers().forEach(Tracker::clear);
  }

  @Override
  public Explanation explain() {
    return explainer.explain(generation.tiers.get().path.latest, computation.lastWork());
  }

  @Override
  public SelectorStats stats() {
    return new SelectorStats(
        counters.sum(Counters.IDENTITY_HITS),
        counters.sum(Counters.PATH_HITS),
        counters.sum(Counters.MISSES),
        counters.sum(Counters.EVICTIONS),
        computation.runs());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }

  /** Names the place in the user's code that is making the selector. */
  private static String callSite() {
    Set<Class<?>> ours =
        Set.of(TrackedFunction.class, Adapters.class, Selectors.class, Pipeline.class);
    Predicate<Class<?>> isOurs =
        type ->
            ours.contains(type.getNestHost())
                || type.getPackageName().equals("dev.pathmemo.reselect")
                || type.getName().equals("dev.pathmemo.incremental.Each");
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            frames -> frames.dropWhile(frame -> isOurs.test(frame.getDeclaringClass())).findFirst())
        .map(
            at ->
                "selector at "
                    + Objects.requireNonNullElse(at.getFileName(), at.getClassName())
                    + ":"
                    + at.getLineNumber())
        .orElse("selector");
  }
}
