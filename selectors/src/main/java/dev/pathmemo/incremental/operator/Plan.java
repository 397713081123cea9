package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.chain.Chain;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.chain.Step;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.tracker.caching.Tracker;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers the stages of one view, each time that a terminal is asked for. */
public final class Plan {
  final List<Stage> stages = new ArrayList<>();
  final List<Tracker<?>> trackers = new ArrayList<>();

  /** Gets the collection from the state. Null if the input is the collection itself. */
  final @Nullable Tracker<@Nullable Object> getter;

  /** Whether the collection is a map, which stands for its values. */
  final boolean asValues;

  /** The index of the stage whose output the result is made of. */
  int resultStage;

  /** The steps that wait for the stage that ends their chain. */
  private final List<Step> steps = new ArrayList<>();

  /** The last step so far that makes rows. */
  private @Nullable Step maker;

  /** Whether the last stage keeps its output in a rope. */
  private boolean hasRope;

  /** Whether the first rows so far follow from the first elements alone. */
  private boolean isLazy = true;

  public Plan(Function<@Nullable Object, @Nullable Object> source, boolean asValues) {
    this.getter = new Tracker<>(source);
    this.asValues = asValues;
    trackers.add(getter);
    stages.add(new Source(asValues));
  }

  /** The whole of {@code mapEach}, whose input is what {@link TrackedMapping#inputFor} gives. */
  public Plan(TrackedMapping mapping) {
    this.getter = null;
    this.asValues = mapping.asValues;
    trackers.add(mapping.tracker);
    stages.addAll(List.of(new Source(asValues), mapping));
    resultStage = 1;
  }

  /** Takes a function, and the user's own that it may wrap. */
  public Plan step(
      Step.Kind kind, Function<@Nullable Object, @Nullable Object> function, Object given) {
    return add(new Step(kind, function, null, lastStep(), given));
  }

  public Plan stepWithState(
      Step.Kind kind,
      BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> function,
      Object given) {
    Tracker<@Nullable Object> tracker = Tracker.ofRows(function);
    trackers.add(tracker);
    return add(new Step(kind, null, tracker, lastStep(), given));
  }

  /** Adds a stage that takes the rows of a chain. */
  public Plan onRows(Stage stage) {
    stages.add(new Chain(steps));
    steps.clear();
    stages.add(stage);
    hasRope = true;
    return this;
  }

  public Plan window(long skipped, long limit) {
    ensureRope();
    if (isLazy && Prefix.paysFor(limit)) {
      Stage prefix = new Prefix(List.copyOf(stages), (int) limit);
      stages.clear();
      stages.add(prefix);
      isLazy = false;
    }
    stages.add(new Window(skipped, limit));
    return this;
  }

  /** Ends in a stage that takes the rows of a chain. */
  public Plan endWith(Stage terminal) {
    onRows(terminal);
    if (stages.get(0) instanceof Source && stages.stream().skip(1).noneMatch(Stage::showsOrder)) {
      stages.set(0, new Unordered(new Source(asValues), null));
    }
    return end(stages.size() - 1);
  }

  public Plan endWithList() {
    ensureRope();
    stages.add(new Reading());
    return end(stages.size() - 2);
  }

  Stage terminal() {
    return stages.get(stages.size() - 1);
  }

  private Plan end(int result) {
    resultStage = result;
    if (maker != null) {
      maker.isShown = terminal().showsRows();
    }
    return this;
  }

  private void ensureRope() {
    if (!hasRope || !steps.isEmpty()) {
      onRows(new Listing(Rope.EMPTY_MARKED));
    }
  }

  private Plan add(Step step) {
    steps.add(step);
    maker = step.makesRows() ? step : maker;
    isLazy &= step.kind != Step.Kind.UNIQUE_KEY && step.kind != Step.Kind.SORT_KEY;
    return this;
  }

  private @Nullable Step lastStep() {
    return steps.isEmpty() ? null : steps.get(steps.size() - 1);
  }
}
