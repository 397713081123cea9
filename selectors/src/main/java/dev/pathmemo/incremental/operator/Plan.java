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

  /** For each stage, the user's functions that it calls. */
  final List<List<Object>> functions = new ArrayList<>();

  public Plan add(Stage stage, Object... called) {
    stages.add(stage);
    functions.add(List.of(called));
    return this;
  }

  public Tracker<@Nullable Object> tracker(Function<@Nullable Object, @Nullable Object> function) {
    return noted(new Tracker<>(function));
  }

  public ElementFunction withState(
      BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> function) {
    return new ElementFunction.WithState(noted(Tracker.ofRows(function)));
  }

  private Tracker<@Nullable Object> noted(Tracker<@Nullable Object> tracker) {
    trackers.add(tracker);
    return tracker;
  }
}
