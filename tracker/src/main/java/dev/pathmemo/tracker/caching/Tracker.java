package dev.pathmemo.tracker.caching;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.tracker.caching.Outcome.Retention;
import dev.pathmemo.tracker.code.Summary;
import dev.pathmemo.tracker.graph.Cleaner;
import dev.pathmemo.tracker.kind.WeavingMode;
import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.Cycles;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.recording.RunKinds;
import dev.pathmemo.tracker.recording.SpareTable;
import dev.pathmemo.tracker.recording.WovenReads;
import dev.pathmemo.tracker.reflect.Getters;
import dev.pathmemo.tracker.reflect.Headroom;
import dev.pathmemo.tracker.run.Attempts;
import dev.pathmemo.tracker.run.Knowledge;
import dev.pathmemo.tracker.run.ResultCleaner;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs one function under tracking, again and again. Safe to share between threads. */
public final class Tracker<R extends @Nullable Object> {
  /**
   * One of the two is null. Neither wraps the other, which would cost a recursion a frame at each
   * level.
   */
  private final @Nullable Function<@Nullable Object, R> function;

  private final @Nullable BiFunction<@Nullable Object, @Nullable Object, R> ofRow;

  private final Knowledge knowledge;
  private final LongAdder runs = new LongAdder();

  private String name = "selector";

  private final SpareTable spare = new SpareTable();

  public Tracker(Function<@Nullable Object, R> function) {
    this(function, null);
  }

  private Tracker(
      @Nullable Function<@Nullable Object, R> function,
      @Nullable BiFunction<@Nullable Object, @Nullable Object, R> ofRow) {
    Headroom.check();
    WeavingMode unused = WeavingMode.current();
    this.function = function;
    this.ofRow = ofRow;
    this.knowledge =
        new Knowledge(function != null ? function : requireNonNull(ofRow), ofRow != null);
    // This also initialises the hooks' class, while there is room on the stack.
    Recording enclosing = WovenReads.listener();
    if (enclosing != null && !enclosing.isPaused()) {
      enclosing.dependOnEverything(
          "the function makes a selector, which may capture the state. Make it once, outside");
    }
  }

  /**
   * Tracks a function of an input and an element. The element is passed as it is, and its reads do
   * not count.
   */
  public static <R extends @Nullable Object> Tracker<R> ofRows(
      BiFunction<@Nullable Object, @Nullable Object, R> function) {
    return new Tracker<>(null, function);
  }

  /** As {@link Summary#sharedInResultOf}. */
  public static List<Class<?>> sharedInResultOf(Object function, boolean takesElement) {
    return CurrentRun.unrecorded(() -> Summary.sharedInResultOf(function, takesElement));
  }

  /**
   * Runs the function and records what it reads. If a stand-in may have changed what it did, it is
   * run again without that stand-in. The caller must then {@linkplain Nesting#report report} the
   * outcome.
   *
   * @param input one value, or {@code Arguments}
   */
  public Outcome<R> run(@Nullable Object input) {
    return run(input, null, null);
  }

  /**
   * As {@link #run(Object)}, with the element for a function of rows, and the attempt before if
   * there was one.
   */
  public Outcome<R> run(
      @Nullable Object input, @Nullable Object element, @Nullable Object earlier) {
    Attempt attempt = new Attempt(input, element, (Recording) earlier);
    while (true) {
      Object result = null;
      try {
        result =
            ofRow != null
                ? ofRow.apply(attempt.start(), element)
                : function().apply(attempt.start());
      } catch (Throwable e) {
        attempt.thrown = e;
      }
      Outcome<R> outcome = attempt.end(result);
      if (outcome != null) {
        return outcome;
      }
    }
  }

  /** The steps of {@link #run}, for a caller that recurses and so cannot spare its frame. */
  public final class Attempt {
    /** What {@link #start} or the function has thrown. */
    public @Nullable Throwable thrown;

    private final @Nullable Object input;
    private final @Nullable Object element;
    private @Nullable Recording earlier;
    private @Nullable Recording recording;

    public Attempt(@Nullable Object input) {
      this(input, null, null);
    }

    private Attempt(@Nullable Object input, @Nullable Object element, @Nullable Recording earlier) {
      this.input = input;
      this.element = element;
      this.earlier = earlier;
    }

    /** Returns what to give the {@link #function}. */
    public @Nullable Object start() {
      recording = begin(input, element, earlier);
      return recording.enter(input);
    }

    /** Returns null if it must start again. */
    public @Nullable Outcome<R> end(@Nullable Object result) {
      Throwable failure = thrown;
      thrown = null;
      earlier = recording;
      recording = null;
      if (earlier == null) {
        throw Getters.<RuntimeException>rethrow(requireNonNull(failure));
      }
      return Tracker.this.end(earlier, input, element, result, failure);
    }
  }

  /** Not for a function of rows. */
  public Function<@Nullable Object, R> function() {
    return requireNonNull(function);
  }

  /** Takes the attempt before, if there was one. */
  Recording begin(@Nullable Object input, @Nullable Object element, @Nullable Recording earlier) {
    Cycles.refuse(this, input);
    Attempts attempts =
        earlier == null ? new Attempts(knowledge) : (Attempts) earlier.kinds().chooser;
    if (element != null) {
      attempts.meet(element.getClass());
    }
    runs.increment();
    return new Recording(new RunKinds(attempts), spare, this, input);
  }

  /** Returns null if the function must run again. */
  @SuppressWarnings({"unchecked", "NullAway"}) // NullAway takes R for non-null.
  @Nullable Outcome<R> end(
      Recording recording,
      @Nullable Object input,
      @Nullable Object element,
      @Nullable Object result,
      @Nullable Throwable thrown) {
    Attempts attempts = (Attempts) recording.kinds().chooser;
    try {
      Outcome<@Nullable Object> outcome;
      try (recording) {
        recording.functionEnded();
        if (ofRow != null) {
          attempts.noteRow(recording, element);
        }
        if (thrown != null && !attempts.mustRepeat(recording, thrown)) {
          throw Getters.<RuntimeException>rethrow(thrown);
        }
        outcome = thrown == null ? outcomeOf(recording, element, attempts, result) : null;
      }
      if (outcome != null && outcome.result() == Cleaner.FAILED) {
        runs.increment();
        // The function is pure, so a plain run gives the same result, made of originals.
        return outcome.withResult(CurrentRun.unrecorded(() -> plain(input, element)));
      }
      return (Outcome<R>) outcome;
    } catch (Throwable e) {
      Nesting.reportThrow(input);
      throw e;
    }
  }

  @SuppressWarnings("NullAway") // It takes the result's type for non-null.
  private @Nullable Outcome<@Nullable Object> outcomeOf(
      Recording recording, @Nullable Object element, Attempts attempts, @Nullable Object result) {
    ResultCleaner cleaner = new ResultCleaner(recording, element);
    Object cleaned = cleaner.cleanResult(result);
    if (attempts.mustRepeat(recording, cleaner.metOpaque())) {
      return null;
    }
    attempts.succeeded();

    Retention retention =
        cleaner.holdsInput()
            ? Retention.INPUT
            : cleaner.holdsParts() ? Retention.PARTS : Retention.NONE;
    return new Outcome<@Nullable Object>(
        cleaned, recording.finish(), retention, recording.wholeInputReason(), cleaner.futures());
  }

  void countRun() {
    runs.increment();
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
    return plain(input, null);
  }

  public R plain(@Nullable Object input, @Nullable Object element) {
    return function != null ? function.apply(input) : requireNonNull(ofRow).apply(input, element);
  }

  /** How often the function has been started. */
  public long runs() {
    return runs.sum();
  }

  /** Forgets what was learned about classes, so that their loaders can be collected. */
  public void clear() {
    knowledge.clear();
  }

  /** Why an outcome depends on the identity of objects of a class, if a reason is known. */
  public @Nullable String fallbackFor(Class<?> type, Outcome<?> outcome) {
    return outcome.wholeInputReason != null
        ? outcome.wholeInputReason
        : new Attempts(knowledge).identityReason(type);
  }
}
