package dev.pathmemo.selectors;

import dev.pathmemo.tracker.recording.ActiveRuns;
import dev.pathmemo.tracker.run.InnerInputs;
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
  private final Computation<R> computation;
  private final String name;
  private final Tracker tracker = new Tracker();
  private final Counters counters = new Counters();
  private final @Nullable Verifier verifier;
  private final Explainer explainer;
  private final boolean trustsIdentity;
  private final PathTier<R> pathTier;
  private final @Nullable IdentityTier<R> identityTier;

  TrackedFunction(Computation<R> computation, SelectorOptions options) {
    Objects.requireNonNull(options, "options");
    this.computation = computation;
    this.name = Names.of(options);
    this.verifier = options.verifies() ? new Verifier(name, computation) : null;
    this.explainer = new Explainer(name, tracker);
    this.trustsIdentity = options.identityTier && verifier == null;
    this.pathTier = options.size == 1 ? new SingleEntryTier<>() : new IndexedTier<>(options.size);
    this.identityTier = options.identityTier ? new IdentityTier<>() : null;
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
    Entry<R> latest = pathTier.latest;
    if (latest != null && latest.input() == argument && trustsIdentity && !ActiveRuns.any()) {
      counters.increment(Counters.IDENTITY_HITS);
      return latest.outcome().result();
    }
    return applyInFull(argument);
  }

  private R applyInFull(@Nullable Object argument) {
    Object input = InnerInputs.originalOf(argument);
    Entry<R> latest = pathTier.latest;
    if (identityTier != null && latest != null && latest.input() == input) {
      tracker.report(argument, latest.outcome(), latest.knownSince());
      return hit(Counters.IDENTITY_HITS, input, latest.outcome()).result();
    }
    Outcome<R> outcome = search(input);
    tracker.report(argument, outcome, Tracker.UNKNOWN);
    return outcome.result();
  }

  private Outcome<R> search(@Nullable Object input) {
    Outcome<R> known = identityTier == null ? null : identityTier.get(input);
    if (known != null) {
      pathTier.touch(input, known);
      return hit(Counters.IDENTITY_HITS, input, known);
    }
    Lookup<R> lookup = pathTier.find(input);
    if (lookup instanceof Entry<R> match) {
      remember(match);
      return hit(Counters.PATH_HITS, input, match.outcome());
    }
    return run(input, (Miss<R>) lookup);
  }

  private Outcome<R> hit(int tier, @Nullable Object input, Outcome<R> outcome) {
    counters.increment(tier);
    if (verifier != null) {
      verifier.checkHit(input, outcome);
    }
    return outcome;
  }

  private Outcome<R> run(@Nullable Object input, Miss<R> miss) {
    counters.increment(Counters.MISSES);
    Explainer.Reason reason = explainer.missed(input, miss);
    Outcome<R> outcome =
        RerunEvents.around(name, reason, input, () -> computation.run(input, tracker, pathTier));
    Entry<R> entry = Entry.of(input, outcome);
    if (entry.isReusable()) {
      remember(entry);
      Entry<R> evicted = pathTier.add(entry);
      if (evicted != null) {
        counters.increment(Counters.EVICTIONS);
        explainer.evicted(evicted, entry);
      }
    }
    return outcome;
  }

  private void remember(Entry<R> entry) {
    if (identityTier != null) {
      identityTier.put(entry.input(), entry.kept());
    }
  }

  Explanation explain() {
    return explainer.explain(pathTier.latest);
  }

  void clear() {
    explainer.cleared();
    tracker.clear();
    pathTier.clear();
    if (identityTier != null) {
      identityTier.clear();
    }
  }

  SelectorStats stats() {
    return counters.snapshot();
  }

  String name() {
    return name;
  }
}
