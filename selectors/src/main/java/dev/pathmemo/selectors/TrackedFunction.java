package dev.pathmemo.selectors;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.cache.Cached;
import dev.pathmemo.cache.PerIsolation;
import dev.pathmemo.selectors.compute.Computation;
import dev.pathmemo.selectors.compute.SingleRun;
import dev.pathmemo.selectors.explain.Counters;
import dev.pathmemo.selectors.explain.RerunEvents;
import dev.pathmemo.selectors.tier.Entry;
import dev.pathmemo.selectors.tier.IdentityTier;
import dev.pathmemo.selectors.tier.Lookup;
import dev.pathmemo.selectors.tier.Miss;
import dev.pathmemo.selectors.tier.PathTier;
import dev.pathmemo.tracker.caching.Nesting;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Tracker;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The algorithm behind every selector: try the identity tier, then the path tier, then run.
 *
 * <p>No lock is held while user code runs. Two threads that miss at once both run the function.
 */
abstract class TrackedFunction<R extends @Nullable Object> implements Memoized {
  /**
   * The two caches. The top level has one pair, and so has each isolation that calls the selector.
   */
  private record Tiers<R extends @Nullable Object>(
      @Nullable IdentityTier<R> identity, PathTier<R> path) {}

  private final Computation<R> computation;
  private final String name;
  private final Tracker<?> tracker;
  private final Counters counters = new Counters();
  private final Explainer explainer;
  private final boolean verifies;
  private final PerIsolation<Tiers<R>> allTiers;

  TrackedFunction(Computation<R> computation, SelectorOptions options) {
    this.computation = computation;
    this.tracker = computation.tracker();
    this.name = options.name == null ? callSite() : options.name;
    tracker.name(name);
    this.explainer = new Explainer(name, tracker);
    this.verifies = options.verifies();
    this.allTiers =
        new PerIsolation<>(
            () ->
                new Tiers<R>(
                    options.identityTier ? new IdentityTier<>() : null,
                    PathTier.ofSize(options.size)));
  }

  /** Makes the computation for a function of one value, or of {@link Arguments}. */
  @SuppressWarnings("unchecked")
  static <R extends @Nullable Object> Computation<R> runOf(
      Function<?, ? extends R> function, SelectorOptions options) {
    return new SingleRun<>(
        new Tracker<>((Function<@Nullable Object, R>) requireNonNull(function, "function")),
        requireNonNull(options, "options").equality());
  }

  final R call(@Nullable Object argument) {
    // The commonest call is kept small enough to be compiled into its caller.
    Tiers<R> tiers = allTiers.get();
    Entry<R> latest = tiers.path.latest;
    if (latest != null && latest.baseline() == argument && isPlainHit(latest, tiers.identity)) {
      counters.increment(Counters.IDENTITY_HITS);
      return latest.outcome().result();
    }
    return callInFull(argument, tiers);
  }

  /** Whether a repeat of the latest input needs nothing but counting. */
  private boolean isPlainHit(Entry<R> latest, @Nullable IdentityTier<R> identity) {
    return identity != null
        && !verifies
        && identity.isSwept()
        && !latest.outcome().hasFailed()
        && Nesting.isTopLevel();
  }

  /** The one frame of this class that stays on the stack during a run, as selectors may recurse. */
  private R callInFull(@Nullable Object argument, Tiers<R> tiers) {
    Object input = Nesting.originalOf(argument);
    Outcome<R> outcome = identical(input, tiers);
    if (outcome == null) {
      Lookup<R> lookup = tiers.path.find(input);
      if (lookup instanceof Entry<R> match) {
        remember(match, tiers);
        outcome = hit(Counters.PATH_HITS, input, match.outcome());
      } else {
        counters.increment(Counters.MISSES);
        Explainer.Reason reason = explainer.note(input, (Miss<R>) lookup);
        outcome =
            verifies || RerunEvents.areWanted()
                ? runObserved(input, reason, tiers)
                : computation.run(input, tiers.path);
        store(input, outcome, tiers);
      }
    }
    Nesting.report(argument, outcome);
    return outcome.result();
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

  private Outcome<R> runObserved(@Nullable Object input, Explainer.Reason reason, Tiers<R> tiers) {
    Supplier<Outcome<R>> run = () -> computation.run(input, tiers.path);
    Supplier<Outcome<R>> checked =
        verifies ? () -> Verifier.checkMiss(name, computation, input, run) : run;
    return RerunEvents.areWanted()
        ? RerunEvents.around(
            name,
            reason.cause(),
            reason.change() == null ? "" : reason.change().foldedPath(),
            input,
            checked)
        : checked.get();
  }

  private void store(@Nullable Object input, Outcome<R> outcome, Tiers<R> tiers) {
    if (Cached.isReusable(outcome.result())) {
      Entry<R> entry = Entry.of(input, outcome);
      remember(entry, tiers);
      Entry<R> evicted = tiers.path.add(entry);
      if (evicted != null) {
        counters.increment(Counters.EVICTIONS);
        explainer.evictions.note(evicted, entry);
      }
    }
  }

  private void remember(Entry<R> entry, Tiers<R> tiers) {
    if (tiers.identity != null) {
      tiers.identity.put(entry);
    }
  }

  @Override
  public void clear() {
    explainer.cleared();
    tracker.clear();
    for (Tiers<R> tiers : allTiers.all()) {
      tiers.path.clear();
      if (tiers.identity != null) {
        tiers.identity.clear();
      }
    }
  }

  @Override
  public Explanation explain() {
    return explainer.explain(allTiers.get().path.latest);
  }

  @Override
  public SelectorStats stats() {
    return new SelectorStats(
        counters.sum(Counters.IDENTITY_HITS),
        counters.sum(Counters.PATH_HITS),
        counters.sum(Counters.MISSES),
        counters.sum(Counters.EVICTIONS),
        tracker.runs());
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
                || type.getPackageName().equals("dev.pathmemo.reselect");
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
