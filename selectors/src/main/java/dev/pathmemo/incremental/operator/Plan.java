package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.chain.Chain;
import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.chain.Step;
import dev.pathmemo.incremental.structure.Contents;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.tracker.caching.Tracker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers the stages of one view, each time that a terminal is asked for. */
public final class Plan {
  final List<Stage> stages = new ArrayList<>();
  final List<Tracker<?>> trackers = new ArrayList<>();

  /** Gets the collection from the state. Null if the input is the collection, or a group. */
  final @Nullable Tracker<@Nullable Object> getter;

  final Contents contents;

  /** The index of the stage whose output the result is made of. */
  private int resultStage;

  /** The steps that wait for the stage that ends their chain. */
  private final List<Step> steps = new ArrayList<>();

  /** The last step so far that makes rows. */
  private @Nullable Step maker;

  /** Whether the last stage keeps its output in a rope. */
  private boolean hasRope;

  /** Whether the first rows so far follow from the first elements alone. */
  private boolean isLazy;

  public Plan(Function<@Nullable Object, @Nullable Object> source, Contents contents) {
    this.getter = tracked(source);
    this.contents = contents;
    stages.add(new Source(contents));
    isLazy = true;
  }

  /** For the members of a group. */
  public Plan() {
    this.getter = null;
    this.contents = Contents.ELEMENTS;
  }

  /** The whole of {@code mapEach}, whose input is what {@link TrackedMapping#inputFor} gives. */
  public Plan(TrackedMapping mapping) {
    this.getter = null;
    this.contents = mapping.contents;
    trackers.add(mapping.tracker);
    stages.addAll(List.of(new Source(contents), mapping));
    resultStage = 1;
  }

  /** Takes a function, and the user's own that it may wrap. */
  public Plan step(
      String name,
      Step.Kind kind,
      Function<@Nullable Object, @Nullable Object> function,
      Object given) {
    return add(new Step(name, kind, function, null, lastStep(), given));
  }

  public Plan stepWithState(
      String name,
      Step.Kind kind,
      BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> function,
      Object given) {
    Tracker<@Nullable Object> tracker = Tracker.ofRows(function);
    trackers.add(tracker);
    return add(new Step(name, kind, null, tracker, lastStep(), given));
  }

  /** Adds a stage that takes the rows of a chain. */
  public Plan onRows(Stage stage) {
    stages.add(new Chain(steps));
    steps.clear();
    stages.add(stage);
    hasRope = true;
    return this;
  }

  /** Takes the key that the last step computes, or the identity if none does. */
  public Plan sort(Function<@Nullable Object, @Nullable Object> key, Comparator<?> order) {
    isLazy = false;
    return onRows(new Sorting(key, null, order));
  }

  public Plan sortByState(Function<@Nullable Object, @Nullable Object> order) {
    isLazy = false;
    return onRows(new Sorting(row -> row, new Selection(tracked(order)), null));
  }

  public Plan window(Window.Bounds bounds) {
    ensureRope();
    if (isLazy && Prefix.paysFor(bounds.count())) {
      Stage prefix = new Prefix(List.copyOf(stages), bounds.count());
      stages.clear();
      stages.add(prefix);
      isLazy = false;
    }
    stages.add(new Window(null, bounds, Rope.EMPTY));
    return this;
  }

  /** Takes a function that gives {@link Window.Bounds}. */
  public Plan windowByState(Function<@Nullable Object, @Nullable Object> bounds) {
    ensureRope();
    stages.add(new Window(new Selection(tracked(bounds)), new Window.Bounds(0, 0), Rope.EMPTY));
    return this;
  }

  /** Takes the key that the last step computes. */
  public Plan endWithGroups(Function<@Nullable Object, @Nullable Object> key, GroupValue value) {
    if (value instanceof GroupValue.OfView view) {
      trackers.addAll(view.plan().trackers);
    }
    return endWith(new Grouping(key, value));
  }

  /** Ends in a stage that takes the rows of a chain. */
  public Plan endWith(Stage terminal) {
    onRows(terminal);
    if (stages.get(0) instanceof Source && stages.stream().noneMatch(Stage::showsOrder)) {
      stages.set(0, new Unordered(new Source(contents), null));
    }
    return end(stages.size() - 1);
  }

  public Plan endWithList() {
    ensureRope();
    stages.add(new Reading());
    return end(stages.size() - 2);
  }

  /** Takes a version of the stages through a pass, and returns the next. */
  List<Stage> advance(List<Stage> version, Pass pass) {
    List<Stage> next = new ArrayList<>(version.size());
    for (Stage stage : version) {
      pass.emitsResult = next.size() == resultStage;
      next.add(stage.advance(pass));
    }
    return next;
  }

  /** Whether the elements of the input go into the result. */
  boolean showsInput() {
    return maker == null && terminal().showsRows();
  }

  private Tracker<@Nullable Object> tracked(Function<@Nullable Object, @Nullable Object> function) {
    Tracker<@Nullable Object> tracker = new Tracker<>(function);
    trackers.add(tracker);
    return tracker;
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
    isLazy &= step.kind != Step.Kind.UNIQUE_KEY;
    return this;
  }

  private @Nullable Step lastStep() {
    return steps.isEmpty() ? null : steps.get(steps.size() - 1);
  }
}
