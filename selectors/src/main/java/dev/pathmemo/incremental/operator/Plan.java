package dev.pathmemo.incremental.operator;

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

  /**
   * Whether the view tracks what is read of its elements. An edit of anything else is then a hit,
   * which no stage sees. So each miss resumes from the latest cache entry, and no stages are kept.
   */
  final boolean tracksElements;

  /** The steps that wait for the stage that ends their chain. */
  private final List<Step> steps = new ArrayList<>();

  /** Whether the last stage keeps its output in a rope. */
  private boolean hasRope;

  public Plan(
      Function<@Nullable Object, @Nullable Object> source,
      boolean asValues,
      @Nullable Function<@Nullable Object, @Nullable Object> key) {
    Tracker<@Nullable Object> getter = new Tracker<>(source);
    tracksElements = false;
    trackers.add(getter);
    stages.add(new Source(getter, asValues));
    if (key != null) {
      stages.add(new Keys(key));
    }
  }

  /** The whole of {@code mapEach}, whose input is what {@link TrackedMapping#inputFor} gives. */
  public Plan(TrackedMapping mapping) {
    tracksElements = true;
    trackers.add(mapping.tracker);
    stages.add(new Source(null, mapping.asValues));
    stages.add(mapping);
  }

  /** Takes a function, and the user's own that it may wrap. */
  public Plan step(
      Step.Kind kind, Function<@Nullable Object, @Nullable Object> function, Object given) {
    steps.add(new Step(kind, function, null, lastStep(), given));
    return this;
  }

  public Plan stepWithState(
      Step.Kind kind,
      BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> function,
      Object given) {
    Tracker<@Nullable Object> tracker = Tracker.ofRows(function);
    trackers.add(tracker);
    steps.add(new Step(kind, null, tracker, lastStep(), given));
    return this;
  }

  /** Adds a stage that takes the rows of a chain. */
  public Plan onRows(Stage stage) {
    stages.add(new Chain(steps));
    steps.clear();
    stages.add(stage);
    hasRope = true;
    return this;
  }

  /** Adds a stage that takes a rope and its splices. */
  public Plan onRope(Stage stage) {
    if (!hasRope || !steps.isEmpty()) {
      onRows(new Listing(Ordered.EMPTY));
    }
    stages.add(stage);
    return this;
  }

  Stage terminal() {
    return stages.get(stages.size() - 1);
  }

  /** The index of the stage whose output the result is made of. */
  int resultStage() {
    return stages.size() - (terminal() instanceof Reading ? 2 : 1);
  }

  private @Nullable Step lastStep() {
    return steps.isEmpty() ? null : steps.get(steps.size() - 1);
  }
}
