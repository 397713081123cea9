package dev.pathmemo.incremental.chain;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Kept;
import dev.pathmemo.tracker.caching.Reads;
import dev.pathmemo.tracker.caching.Tracker;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One function of a {@link Chain}, and the slots of a cell that it uses. */
public final class Step {
  /** What becomes of the function's result. */
  public enum Kind {
    /** It says whether the element goes on. */
    FILTER,
    /** It goes on in place of the element. */
    MAP,
    /** It is an array of rows, which the stage after the chain takes apart. */
    SPLIT,
    /** No other element may have an equal one. Such a step comes first. */
    UNIQUE_KEY,
    /** It goes along with the element, to the stage that sorts. */
    SORT_KEY,
    /** It goes along with the element, and into the result. */
    GROUP_KEY
  }

  public final Kind kind;

  /** That of the operator, as users call it. */
  final String name;

  /** Of an element alone. Nothing is tracked: one that has changed is simply computed again. */
  final @Nullable Function<@Nullable Object, @Nullable Object> function;

  /** Or else of the state and an element. What it reads is tracked for each element. */
  final @Nullable Tracker<@Nullable Object> tracker;

  /** How many steps of its chain come before it. */
  final int index;

  /** The function whose results make its rows, as the user gave it. */
  private final Object code;

  /** The types of the constants and the like that it may return. Found at first need. */
  private volatile @Nullable List<Class<?>> shared;

  /** Whether what it gives goes into the result, where an earlier instance may do. */
  public boolean isShown;

  final int inputSlot;

  /** The first of its own slots, which holds the reads if it has a tracker. */
  final int firstSlot;

  /** Its last slot. A filter has none for its result, as the count of passed steps tells that. */
  final int lastSlot;

  public Step(
      String name,
      Kind kind,
      @Nullable Function<@Nullable Object, @Nullable Object> function,
      @Nullable Tracker<@Nullable Object> tracker,
      @Nullable Step previous,
      Object code) {
    this.name = name;
    this.kind = kind;
    this.function = function;
    this.tracker = tracker;
    this.code = code;
    this.isShown = kind == Kind.GROUP_KEY;
    this.index = previous == null ? 0 : previous.index + 1;
    this.inputSlot = previous == null ? 0 : previous.outputSlot();
    this.firstSlot = previous == null ? 1 : previous.lastSlot + 1;
    this.lastSlot = firstSlot - 1 + (tracker == null ? 0 : 1) + (kind == Kind.FILTER ? 0 : 1);
  }

  int outputSlot() {
    return makesRows() ? lastSlot : inputSlot;
  }

  public boolean makesRows() {
    return kind == Kind.MAP || kind == Kind.SPLIT;
  }

  /** Whether the stage after the chain goes by its result. */
  boolean givesKey() {
    return kind == Kind.SORT_KEY || kind == Kind.GROUP_KEY;
  }

  /** Whether the function may have put an object in a row without having made it. */
  boolean mayShare(Object object) {
    List<Class<?>> types = shared;
    if (types == null) {
      boolean returnsParts = kind != Kind.FILTER;
      types = returnsParts ? Tracker.sharedInResultOf(code, tracker != null) : List.of();
      shared = types;
    }
    for (Class<?> type : types) {
      if (type.isInstance(object)) {
        return true;
      }
    }
    return false;
  }

  /** What the function gets, for a cell that came this far. */
  @Nullable Object inputOf(Cell cell) {
    return Kept.current(cell.get(inputSlot));
  }

  /** Null if the cell did not come this far. */
  @Nullable Reads readsOf(@Nullable Cell cell) {
    return cell == null || tracker == null ? null : (Reads) cell.get(firstSlot);
  }

  /** For a cell that came this far. */
  @Nullable Object resultOf(Cell cell) {
    return kind == Kind.FILTER ? (Object) (cell.passed > index) : cell.get(lastSlot);
  }

  /** Gives a new cell the result that an old one has. */
  void copy(Cell old, Cell cell) {
    record(cell, resultOf(old), readsOf(old));
  }

  void record(Cell cell, @Nullable Object result, @Nullable Reads reads) {
    if (tracker != null) {
      cell.set(firstSlot, reads);
    }
    if (kind != Kind.FILTER) {
      cell.set(lastSlot, result);
    }
    if (kind != Kind.FILTER || passes(result)) {
      cell.passed++;
    }
  }

  Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return switch (kind) {
      case FILTER -> input.filter(element -> passes(apply(state, element)));
      case MAP, SPLIT -> input.map(element -> apply(state, element));
      case UNIQUE_KEY -> withUniqueKeys(input);
      case SORT_KEY, GROUP_KEY -> input;
    };
  }

  private Stream<@Nullable Object> withUniqueKeys(Stream<@Nullable Object> input) {
    List<@Nullable Object> elements = input.toList();
    Set<@Nullable Object> seen = new HashSet<>();
    for (Object element : elements) {
      Object key = apply(null, element);
      if (!seen.add(key)) {
        throw Keys.duplicate(key, "keyedBy");
      }
    }
    return elements.stream();
  }

  private @Nullable Object apply(@Nullable Object state, @Nullable Object element) {
    return tracker != null
        ? tracker.plain(state, element)
        : requireNonNull(function).apply(element);
  }

  private static boolean passes(@Nullable Object verdict) {
    return (Boolean) requireNonNull(verdict);
  }
}
