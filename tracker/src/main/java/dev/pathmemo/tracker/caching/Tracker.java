package dev.pathmemo.tracker.caching;

import dev.pathmemo.tracker.caching.Outcome.Retention;
import dev.pathmemo.tracker.graph.Cleaner;
import dev.pathmemo.tracker.kind.WeavingMode;
import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.Cycles;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.recording.RunKinds;
import dev.pathmemo.tracker.reflect.Getters;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.run.Attempts;
import dev.pathmemo.tracker.run.Lessons;
import dev.pathmemo.tracker.run.ResultCleaner;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs one function under tracking, again and again. Safe to share between threads. */
public final class Tracker<R extends @Nullable Object> {
  private final Function<@Nullable Object, R> function;
  private final Lessons lessons;
  private final LongAdder runs = new LongAdder();

  private String name = "selector";

  /** A guess at the size of the next run, so a race does no harm. */
  private int lastObjectCount;

  public Tracker(Function<@Nullable Object, R> function) {
    WeavingMode unused = WeavingMode.current();
    this.function = function;
    this.lessons = new Lessons(function);
    Recording enclosing = CurrentRun.get();
    if (enclosing != null && !enclosing.isPaused()) {
      enclosing.dependOnEverything(
          "the function makes a selector, which may capture the state. Make it once, outside");
    }
  }

  /**
   * Runs the function and records what it reads. If a stand-in may have changed what it did, it is
   * run again without that stand-in. The caller must then {@linkplain Nesting#report report} the
   * outcome.
   *
   * @param input one value, or {@code Arguments}
   */
  // All that need not be on the stack while the function runs is in other methods: selectors
  // recurse.
  public Outcome<R> run(@Nullable Object input) {
    Attempts attempts = new Attempts(lessons);
    while (true) {
      Recording recording = begin(input, attempts);
      Object result = null;
      Throwable thrown = null;
      try {
        result = function.apply(recording.enter(input));
      } catch (Throwable e) {
        thrown = e;
      }
      Outcome<R> outcome = end(recording, input, attempts, result, thrown);
      if (outcome != null) {
        return outcome;
      }
    }
  }

  private Recording begin(@Nullable Object input, Attempts attempts) {
    Cycles.refuse(this, input);
    runs.increment();
    return new Recording(new RunKinds(attempts), lastObjectCount, this, input);
  }

  /** Returns null if the function must run again. */
  @SuppressWarnings({"unchecked", "NullAway"}) // NullAway takes R for non-null.
  private @Nullable Outcome<R> end(
      Recording recording,
      @Nullable Object input,
      Attempts attempts,
      @Nullable Object result,
      @Nullable Throwable thrown) {
    try {
      Outcome<@Nullable Object> outcome;
      try (recording) {
        recording.functionEnded();
        if (thrown != null && !attempts.mustRepeat(recording, thrown)) {
          throw Getters.<RuntimeException>rethrow(thrown);
        }
        outcome = thrown == null ? outcomeOf(recording, attempts, result) : null;
      }
      if (outcome != null && outcome.result() == Cleaner.FAILED) {
        runs.increment();
        // The function is pure, so a plain run gives the same result, made of originals.
        return outcome.withResult(CurrentRun.unrecorded(() -> function.apply(input)));
      }
      return (Outcome<R>) outcome;
    } catch (Throwable e) {
      Nesting.reportThrow(input);
      throw e;
    }
  }

  private @Nullable Outcome<@Nullable Object> outcomeOf(
      Recording recording, Attempts attempts, @Nullable Object result) {
    ResultCleaner cleaner = new ResultCleaner(recording);
    Object cleaned = cleaner.cleanResult(result);
    if (attempts.mustRepeat(recording, cleaner.metOpaque(), Values.isValue(cleaned))) {
      return null;
    }
    attempts.succeeded();
    lastObjectCount = recording.objectCount();
    Retention retention =
        cleaner.holdsInput()
            ? Retention.INPUT
            : cleaner.holdsParts() ? Retention.PARTS : Retention.NONE;
    return new Outcome<>(
        cleaned, recording.finish(), retention, recording.wholeInputReason(), cleaner.futures());
  }

  /** Sets what an error calls the function. */
  public void name(String given) {
    name = given;
  }

  @Override
  public String toString() {
    return name;
  }

  /** Runs the function with no tracking. */
  public R plain(@Nullable Object input) {
    return function.apply(input);
  }

  /** How often the function has been started. */
  public long runs() {
    return runs.sum();
  }

  /** Forgets what was learned about classes, so that their loaders can be collected. */
  public void clear() {
    lessons.clear();
  }

  /** Why an outcome depends on the identity of objects of a class, if a reason is known. */
  public @Nullable String fallbackFor(Class<?> type, Outcome<?> outcome) {
    return outcome.wholeInputReason != null
        ? outcome.wholeInputReason
        : new Attempts(lessons).identityReason(type);
  }
}
