package dev.pathmemo.selectors;

import dev.pathmemo.tracker.recording.ActiveRuns;
import dev.pathmemo.tracker.run.Nesting;
import dev.pathmemo.tracker.run.Outcome;
import dev.pathmemo.tracker.run.Tracker;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The algorithm behind every selector: try the identity tier, then the path tier, then run.
 *
 * <p>No lock is held while user code runs. Two threads that miss at once both run the function.
 */
final class TrackedFunction<R extends @Nullable Object> {
  private final Function<@Nullable Object, R> function;
  private final SelectorOptions options;
  private final String name;
  private final Tracker tracker = new Tracker();
  private final Counters counters = new Counters();
  private final PathTier<R> pathTier;
  private final @Nullable IdentityTier<R> identityTier;

  private TrackedFunction(Function<@Nullable Object, R> function, SelectorOptions options) {
    this.function = function;
    this.options = options;
    this.name = Names.of(options);
    this.pathTier = options.size == 1 ? new SingleEntryTier<>() : new IndexedTier<>(options.size);
    this.identityTier = options.identityTier ? new IdentityTier<>() : null;
  }

  /** Memoizes a function of one value, or of {@link Arguments}. */
  @SuppressWarnings("unchecked")
  static <R extends @Nullable Object> TrackedFunction<R> of(
      Function<?, ? extends R> function, SelectorOptions options) {
    Objects.requireNonNull(function, "function");
    Objects.requireNonNull(options, "options");
    return new TrackedFunction<>((Function<@Nullable Object, R>) function, options);
  }

  R apply(@Nullable Object argument) {
    Outcome<R> outcome = fetch(Nesting.originalOf(argument));
    tracker.report(argument, outcome);
    return outcome.result();
  }

  private Outcome<R> fetch(@Nullable Object input) {
    Entry<R> latest = pathTier.latest;
    if (identityTier != null && latest != null && latest.input() == input) {
      counters.increment(Counters.IDENTITY_HITS);
      return latest.outcome();
    }
    return search(input);
  }

  private Outcome<R> search(@Nullable Object input) {
    Outcome<R> known = identityTier == null ? null : identityTier.get(input);
    if (known != null) {
      counters.increment(Counters.IDENTITY_HITS);
      pathTier.touch(input, known);
      return known;
    }
    Entry<R> entry = pathTier.find(input);
    if (entry != null) {
      counters.increment(Counters.PATH_HITS);
    } else {
      counters.increment(Counters.MISSES);
      entry = run(input);
    }
    if (identityTier != null) {
      identityTier.put(input, entry.kept());
    }
    return entry.outcome();
  }

  private Entry<R> run(@Nullable Object input) {
    Entry<R> entry = Entry.of(input, withEarlierResultIfEqual(input, tracker.run(input, function)));
    if (pathTier.add(entry)) {
      counters.increment(Counters.EVICTIONS);
    }
    return entry;
  }

  private Outcome<R> withEarlierResultIfEqual(@Nullable Object input, Outcome<R> outcome) {
    BiPredicate<@Nullable Object, @Nullable Object> equality = options.resultEquality;
    if (equality != null) {
      for (Entry<R> earlier : pathTier.candidates(input)) {
        if (ActiveRuns.unrecorded(
            () -> equality.test(earlier.outcome().result(), outcome.result()))) {
          return outcome.withResultOf(earlier.outcome());
        }
      }
    }
    return outcome;
  }

  void clear() {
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
