package dev.pathmemo.incremental.operator;

import dev.pathmemo.tracker.caching.Tracker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers the stages of one view, each time that a terminal is asked for. */
public final class Plan {
  final List<Stage> stages = new ArrayList<>();
  final List<Tracker<?>> trackers = new ArrayList<>();

  /** The user's functions that get elements from a stage, in their order. */
  final List<Object> functions = new ArrayList<>();

  /** The steps whose functions read the state. */
  final List<Step> trackedSteps = new ArrayList<>();

  /** For each stage, how many of those come before its output. */
  final List<Integer> functionsSoFar = new ArrayList<>();

  /** The steps that wait for the stage that ends their chain. */
  private final List<Step> steps = new ArrayList<>();

  /** Whether the last stage keeps its output in a rope. */
  private boolean hasRope;

  public Plan(
      Function<@Nullable Object, @Nullable Object> source,
      boolean asValues,
      @Nullable Function<@Nullable Object, @Nullable Object> key) {
    Tracker<@Nullable Object> getter = new Tracker<>(source);
    trackers.add(getter);
    add(new Source(getter, asValues));
    if (key != null) {
      add(new Keys(key));
    }
  }

  public Plan step(Step.Kind kind, Function<@Nullable Object, @Nullable Object> function) {
    functions.add(function);
    steps.add(new Step(kind, function, null, lastStep(), functions.size()));
    return this;
  }

  public Plan stepWithState(
      Step.Kind kind, BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> function) {
    Tracker<@Nullable Object> tracker = Tracker.ofRows(function);
    trackers.add(tracker);
    functions.add(function);
    Step step = new Step(kind, null, tracker, lastStep(), functions.size());
    steps.add(step);
    trackedSteps.add(step);
    return this;
  }

  /** Adds a stage that takes the rows of a chain. */
  public Plan onRows(Stage stage, Object... called) {
    add(new Chain(steps, functionsSoFar.get(functionsSoFar.size() - 1)));
    steps.clear();
    Collections.addAll(functions, called);
    add(stage);
    hasRope = true;
    return this;
  }

  /** Adds a stage that takes a rope and its splices. */
  public Plan onRope(Stage stage) {
    if (!hasRope || !steps.isEmpty()) {
      onRows(new Listing(Ordered.EMPTY));
    }
    add(stage);
    return this;
  }

  private void add(Stage stage) {
    stages.add(stage);
    functionsSoFar.add(functions.size());
  }

  private @Nullable Step lastStep() {
    return steps.isEmpty() ? null : steps.get(steps.size() - 1);
  }
}
