package dev.pathmemo.selectors;

import dev.pathmemo.cache.Results;
import dev.pathmemo.cache.Scoped;
import dev.pathmemo.tracker.run.InnerInputs;
import dev.pathmemo.tracker.run.Nesting;
import dev.pathmemo.tracker.run.Outcome;
import dev.pathmemo.tracker.run.Tracker;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The algorithm behind every selector: try the identity tier, then the path tier, then run.
 *
 * <p>No lock is held while user code runs. Two threads that miss at once both run the function.
 */
final class TrackedFunction<R extends @Nullable Object> {
  /**
   * The two caches. The top level has one pair, and so has each isolation that calls the selector.
   */
  private record Tiers<R extends @Nullable Object>(
      @Nullable IdentityTier<R> identity, PathTier<R> path) {}

  private final Computation<R> computation;
  private final String name;
  private final Tracker tracker = new Tracker();
  private final Counters counters = new Counters();
  private final Explainer explainer;
  private final @Nullable Verifier verifier;
  private final Scoped<Tiers<R>> scopedTiers;

  /** Whether a repeat of the latest input needs nothing but counting. */
  private final boolean trustsIdentity;

  TrackedFunction(Computation<R> computation, SelectorOptions options) {
    Objects.requireNonNull(options, "options");
    this.computation = computation;
    this.name = Names.of(options);
    this.explainer = new Explainer(name, tracker);
    this.verifier = options.verifies() ? new Verifier(name, computation) : null;
    this.scopedTiers =
        new Scoped<>(
            () ->
                new Tiers<R>(
                    options.identityTier ? new IdentityTier<>() : null,
                    options.size == 1 ? new SingleEntryTier<>() : new IndexedTier<>(options.size)));
    this.trustsIdentity = options.identityTier && verifier == null;
  }

  /** Memoizes a function of one value, or of {@link Arguments}. */
  @SuppressWarnings("unchecked")
  static <R extends @Nullable Object> TrackedFunction<R> of(
      Function<?, ? extends R> function, SelectorOptions options) {
    Objects.requireNonNull(function, "function");
    return new TrackedFunction<>(
        new SingleRun<>((Function<@Nullable Object, R>) function, options), options);
  }

  R apply(@Nullable Object argument) {
    // The commonest call is kept small enough to be compiled into its caller.
    Tiers<R> tiers = scopedTiers.get();
    Entry<R> latest = tiers.path.latest;
    if (latest != null
        && latest.input() == argument
        && trustsIdentity
        && Nesting.caller() == null) {
      counters.increment(Counters.IDENTITY_HITS);
      return latest.outcome().result();
    }
    return applyInFull(argument, tiers);
  }

  private R applyInFull(@Nullable Object argument, Tiers<R> tiers) {
    Object input = InnerInputs.originalOf(argument);
    Outcome<R> outcome = fetch(input, tiers);
    Nesting.report(argument, outcome);
    return outcome.result();
  }

  private Outcome<R> fetch(@Nullable Object input, Tiers<R> tiers) {
    Outcome<R> known = tiers.identity == null ? null : tiers.identity.get(input);
    if (known != null) {
      tiers.path.touch(input, known);
      return hit(Counters.IDENTITY_HITS, input, known);
    }
    Lookup<R> lookup = tiers.path.find(input);
    if (lookup instanceof Entry<R> match) {
      remember(match, tiers);
      return hit(Counters.PATH_HITS, input, match.outcome());
    }
    return run(input, (Miss<R>) lookup, tiers);
  }

  private Outcome<R> hit(int tier, @Nullable Object input, Outcome<R> outcome) {
    counters.increment(tier);
    if (verifier != null) {
      verifier.checkHit(input, outcome);
    }
    return outcome;
  }

  private Outcome<R> run(@Nullable Object input, Miss<R> miss, Tiers<R> tiers) {
    counters.increment(Counters.MISSES);
    Explainer.Reason reason = explainer.missed(input, miss);
    Outcome<R> outcome =
        RerunEvents.around(name, reason, input, () -> computation.run(input, tracker, tiers.path));
    if (Results.isReusable(outcome.result())) {
      Entry<R> entry = Entry.of(input, outcome);
      remember(entry, tiers);
      Entry<R> evicted = tiers.path.add(entry);
      if (evicted != null) {
        counters.increment(Counters.EVICTIONS);
        explainer.evicted(evicted, entry);
      }
    }
    return outcome;
  }

  private void remember(Entry<R> entry, Tiers<R> tiers) {
    if (tiers.identity != null) {
      tiers.identity.put(entry.input(), entry.kept());
    }
  }

  void clear() {
    explainer.cleared();
    tracker.clear();
    for (Tiers<R> tiers : scopedTiers.all()) {
      tiers.path.clear();
      if (tiers.identity != null) {
        tiers.identity.clear();
      }
    }
  }

  Explanation explain() {
    return explainer.explain(scopedTiers.get().path.latest);
  }

  SelectorStats stats() {
    return counters.snapshot(tracker.runs());
  }

  String name() {
    return name;
  }
}
