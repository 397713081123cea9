package dev.pathmemo.incremental;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.chain.Step;
import dev.pathmemo.incremental.operator.Distinct;
import dev.pathmemo.incremental.operator.DoubleSum;
import dev.pathmemo.incremental.operator.FlatMapping;
import dev.pathmemo.incremental.operator.GroupValue;
import dev.pathmemo.incremental.operator.Indexing;
import dev.pathmemo.incremental.operator.Least;
import dev.pathmemo.incremental.operator.LongSum;
import dev.pathmemo.incremental.operator.Plan;
import dev.pathmemo.incremental.operator.Reduction;
import dev.pathmemo.incremental.operator.View;
import dev.pathmemo.incremental.operator.Window;
import dev.pathmemo.incremental.structure.Contents;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Describes a view of a collection in the state: a stream that is kept, and brought up to date in
 * time that follows the edit.
 *
 * <pre>{@code
 * Selector<Board, List<Row>> rows =
 *     Each.of(Board::tasks)
 *         .filter(Task::open)
 *         .map((board, task) -> new Row(task.title(), board.users().get(task.owner()).name()))
 *         .sortedBy(Row::title)
 *         .toList();
 * }</pre>
 *
 * <p>The result equals the plain stream's, and is immutable. The objects of the state in it, and
 * those that functions get, are the current instances. A row that a function makes again with the
 * same content keeps its earlier instance, where the view can tell that it was made. A result or a
 * group keeps its instance while its rows do.
 *
 * <p>A function runs only for an element that is a new instance, or whose reads of the state have
 * changed. Functions must be pure. One that throws leaves the view as it was.
 *
 * <p>An {@code Each} is immutable, and can be shared. Each terminal makes a selector of its own.
 *
 * @param <S> the state
 * @param <E> the elements at this point of the view
 */
public final class Each<S extends @Nullable Object, E extends @Nullable Object> {
  /**
   * Gets a Vavr map from the state. This interface names none of Vavr's types, which are optional.
   *
   * @param <S> the state
   * @param <M> the map
   */
  @FunctionalInterface
  public interface MapGetter<S extends @Nullable Object, M> {
    /** Returns the map. */
    M get(S state);
  }

  /** Null for the members of a group. */
  private final @Nullable Function<@Nullable Object, @Nullable Object> source;

  private final Contents contents;
  private final List<Consumer<Plan>> steps;

  private Each(
      @Nullable Function<@Nullable Object, @Nullable Object> source,
      Contents contents,
      List<Consumer<Plan>> steps) {
    this.source = source;
    this.contents = contents;
    this.steps = steps;
  }

  /** Starts with the elements of any iterable. What the function reads of the state is tracked. */
  public static <S extends @Nullable Object, E extends @Nullable Object> Each<S, E> of(
      Function<? super S, ? extends Iterable<? extends E>> elements) {
    return new Each<>(erased(elements, "elements"), Contents.ELEMENTS, List.of());
  }

  /** Starts with the values of a map, in its order. */
  public static <S extends @Nullable Object, V extends @Nullable Object> Each<S, V> valueOf(
      Function<? super S, ? extends Map<?, ? extends V>> map) {
    return new Each<>(erased(map, "map"), Contents.VALUES, List.of());
  }

  /** Starts with the values of a Vavr map, in its order. */
  @SuppressWarnings("overloads")
  public static <
          S extends @Nullable Object,
          V extends @Nullable Object,
          M extends Iterable<?> & Function<?, V>>
      Each<S, V> valueOf(MapGetter<? super S, M> map) {
    requireNonNull(map, "map");
    Function<S, M> getter = map::get;
    return new Each<>(erased(getter, "map"), Contents.VALUES, List.of());
  }

  /** Starts with the entries of a map, in its order. An entry is new if its key or its value is. */
  public static <S extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      Each<S, Map.Entry<K, V>> entriesOf(
          Function<? super S, ? extends Map<? extends K, ? extends V>> map) {
    return new Each<>(erased(map, "map"), Contents.ENTRIES, List.of());
  }

  /** Starts with the entries of a Vavr map, in its order. */
  @SuppressWarnings("overloads")
  public static <
          S extends @Nullable Object,
          K extends @Nullable Object,
          V extends @Nullable Object,
          M extends Iterable<?> & Function<K, V>>
      Each<S, Map.Entry<K, V>> entriesOf(MapGetter<? super S, M> map) {
    requireNonNull(map, "map");
    Function<S, M> getter = map::get;
    return new Each<>(erased(getter, "map"), Contents.ENTRIES, List.of());
  }

  /**
   * Names each element of the source by a key. The selector throws {@link IllegalStateException}
   * for a state in which two elements have equal keys.
   *
   * @throws IllegalStateException unless this comes first, and once
   */
  public Each<S, E> keyedBy(Function<? super E, ?> key) {
    if (!steps.isEmpty()) {
      throw new IllegalStateException(
          "keyedBy names the elements of the source. Call it once, right after Each.of or its kin.");
    }
    return perElement("keyedBy", Step.Kind.UNIQUE_KEY, requireNonNull(key, "key"), key);
  }

  /** Keeps the elements that pass a test. */
  public Each<S, E> filter(Predicate<? super E> test) {
    requireNonNull(test, "test");
    return perElement("filter", Step.Kind.FILTER, (E element) -> test.test(element), test);
  }

  /**
   * Keeps the elements that pass a test. What it reads of the state is tracked for each element.
   */
  public Each<S, E> filter(BiPredicate<? super S, ? super E> test) {
    requireNonNull(test, "test");
    return withState(
        "filter", Step.Kind.FILTER, (S state, E element) -> test.test(state, element), test);
  }

  /** Turns each element into a row. */
  public <R extends @Nullable Object> Each<S, R> map(Function<? super E, ? extends R> function) {
    return perElement("map", Step.Kind.MAP, function, function);
  }

  /**
   * Turns each element into a row, as for a join. What the function reads of the state is tracked
   * for each element.
   */
  public <R extends @Nullable Object> Each<S, R> map(
      BiFunction<? super S, ? super E, ? extends R> function) {
    return withState("map", Step.Kind.MAP, function, function);
  }

  /** Turns each element into any number of rows. */
  public <R extends @Nullable Object> Each<S, R> flatMap(
      Function<? super E, ? extends Iterable<? extends R>> function) {
    requireNonNull(function, "function");
    return perElement(
            "flatMap",
            Step.Kind.SPLIT,
            (E element) -> FlatMapping.toArray(function.apply(element)),
            function)
        .flattened();
  }

  /**
   * Turns each element into any number of rows. What the function reads of the state is tracked for
   * each element.
   */
  public <R extends @Nullable Object> Each<S, R> flatMap(
      BiFunction<? super S, ? super E, ? extends Iterable<? extends R>> function) {
    requireNonNull(function, "function");
    return withState(
            "flatMap",
            Step.Kind.SPLIT,
            (S state, E element) -> FlatMapping.toArray(function.apply(state, element)),
            function)
        .flattened();
  }

  /** Sorts by a key in its natural order. Ties keep the order that they had. */
  public <K extends Comparable<? super K>> Each<S, E> sortedBy(
      Function<? super E, ? extends K> key) {
    return sortedBy(key, Comparator.<K>naturalOrder());
  }

  /** Sorts by a key. Ties keep the order that they had. */
  public <K extends @Nullable Object> Each<S, E> sortedBy(
      Function<? super E, ? extends K> key, Comparator<? super K> order) {
    Function<@Nullable Object, @Nullable Object> keyOf = erased(key, "key");
    Comparator<@Nullable Object> comparator = erased(order);
    return then(
        plan -> plan.step("sortedBy", Step.Kind.SORT_KEY, keyOf, key).sort(keyOf, comparator));
  }

  /** Sorts by a comparator. Ties keep the order that they had. */
  public Each<S, E> sorted(Comparator<? super E> order) {
    requireNonNull(order, "order");
    return then(plan -> plan.sort(row -> row, order));
  }

  /**
   * Sorts by a comparator that the state chooses, as for the column of a table. What the function
   * reads is tracked, and the rows are sorted again when it gives another comparator.
   */
  public Each<S, E> sortedByState(Function<? super S, ? extends Comparator<? super E>> order) {
    Function<@Nullable Object, @Nullable Object> erased = erased(order, "order");
    return then(plan -> plan.sortByState(erased));
  }

  /** Keeps the first of several equal elements. */
  public Each<S, E> distinct() {
    return then(plan -> plan.onRows(new Distinct()));
  }

  /**
   * Leaves out the first elements.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  public Each<S, E> skip(long count) {
    Window.Bounds bounds = new Window.Bounds(checked(count), Integer.MAX_VALUE);
    return then(plan -> plan.window(bounds));
  }

  /**
   * Keeps the first elements. The functions before it may run for more elements than in a stream.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  public Each<S, E> limit(long count) {
    Window.Bounds bounds = new Window.Bounds(0, checked(count));
    return then(plan -> plan.window(bounds));
  }

  /**
   * Keeps the page that the state chooses. What the two functions read is tracked, and turning the
   * page costs only its rows. The selector throws {@link IllegalArgumentException} for a state in
   * which either number is negative.
   *
   * @param offset gives the index of the first element
   * @param count gives the most elements
   */
  public Each<S, E> window(ToIntFunction<? super S> offset, ToIntFunction<? super S> count) {
    requireNonNull(offset, "offset");
    requireNonNull(count, "count");
    Function<S, Window.Bounds> bounds =
        state -> new Window.Bounds(offset.applyAsInt(state), count.applyAsInt(state));
    return then(plan -> plan.windowByState(erased(bounds, "bounds")));
  }

  /**
   * Ends in an unmodifiable list. {@link ListDiff} compares two of them in time that follows the
   * change.
   */
  public Selector<S, List<E>> toList() {
    return toList(SelectorOptions.defaults());
  }

  /** As above, with options. */
  public Selector<S, List<E>> toList(SelectorOptions options) {
    return then(Plan::endWithList).selector(options);
  }

  /** Ends in the number of elements. */
  public Selector<S, Long> count() {
    return count(SelectorOptions.defaults());
  }

  /** As above, with options. */
  public Selector<S, Long> count(SelectorOptions options) {
    return end(LongSum::count, options);
  }

  /** Ends in a sum. */
  public Selector<S, Long> sumLong(ToLongFunction<? super E> number) {
    return sumLong(number, SelectorOptions.defaults());
  }

  /** As above, with options. */
  public Selector<S, Long> sumLong(ToLongFunction<? super E> number, SelectorOptions options) {
    requireNonNull(number, "number");
    return perElement("sumLong", Step.Kind.MAP, (E element) -> number.applyAsLong(element), number)
        .end(LongSum::ofNumbers, options);
  }

  /**
   * Ends in the exact sum, rounded once. It depends on the numbers alone, and not on their order or
   * on earlier states, so its last bit may differ from a stream's.
   */
  public Selector<S, Double> sumDouble(ToDoubleFunction<? super E> number) {
    return sumDouble(number, SelectorOptions.defaults());
  }

  /** As above, with options. */
  public Selector<S, Double> sumDouble(
      ToDoubleFunction<? super E> number, SelectorOptions options) {
    requireNonNull(number, "number");
    return perElement(
            "sumDouble", Step.Kind.MAP, (E element) -> number.applyAsDouble(element), number)
        .end(DoubleSum::new, options);
  }

  /**
   * Ends in what the elements come to, as {@link Stream#reduce(Object, BinaryOperator)} does. The
   * operator must be associative, and must leave its arguments unchanged. It needs no inverse.
   */
  public Selector<S, E> reduce(E identity, BinaryOperator<E> operator) {
    return reduce(identity, operator, SelectorOptions.defaults());
  }

  /** As above, with options. */
  @SuppressWarnings("unchecked")
  public Selector<S, E> reduce(E identity, BinaryOperator<E> operator, SelectorOptions options) {
    var erased = (BinaryOperator<@Nullable Object>) requireNonNull(operator, "operator");
    return end(() -> new Reduction(identity, erased), options);
  }

  /** Ends in the first element with the least key. */
  public <K extends Comparable<? super K>> Selector<S, Optional<E>> minBy(
      Function<? super E, ? extends K> key) {
    return minBy(key, SelectorOptions.defaults());
  }

  /** As above, with options. */
  public <K extends Comparable<? super K>> Selector<S, Optional<E>> minBy(
      Function<? super E, ? extends K> key, SelectorOptions options) {
    return minBy(key, Comparator.<K>naturalOrder(), options);
  }

  /** Ends in the first element with the least key, by a comparator. */
  public <K extends @Nullable Object> Selector<S, Optional<E>> minBy(
      Function<? super E, ? extends K> key, Comparator<? super K> order) {
    return minBy(key, order, SelectorOptions.defaults());
  }

  /** As above, with options. */
  public <K extends @Nullable Object> Selector<S, Optional<E>> minBy(
      Function<? super E, ? extends K> key, Comparator<? super K> order, SelectorOptions options) {
    Function<@Nullable Object, @Nullable Object> keyOf = erased(key, "key");
    Comparator<@Nullable Object> comparator = erased(order);
    return perElement("minBy or maxBy", Step.Kind.SORT_KEY, keyOf, key)
        .end(() -> new Least(keyOf, comparator), options);
  }

  /** Ends in the first element with the greatest key. */
  public <K extends Comparable<? super K>> Selector<S, Optional<E>> maxBy(
      Function<? super E, ? extends K> key) {
    return maxBy(key, SelectorOptions.defaults());
  }

  /** As above, with options. */
  public <K extends Comparable<? super K>> Selector<S, Optional<E>> maxBy(
      Function<? super E, ? extends K> key, SelectorOptions options) {
    return maxBy(key, Comparator.<K>naturalOrder(), options);
  }

  /** Ends in the first element with the greatest key, by a comparator. */
  public <K extends @Nullable Object> Selector<S, Optional<E>> maxBy(
      Function<? super E, ? extends K> key, Comparator<? super K> order) {
    return maxBy(key, order, SelectorOptions.defaults());
  }

  /** As above, with options. */
  public <K extends @Nullable Object> Selector<S, Optional<E>> maxBy(
      Function<? super E, ? extends K> key, Comparator<? super K> order, SelectorOptions options) {
    return minBy(key, Collections.reverseOrder(requireNonNull(order, "order")), options);
  }

  /**
   * Ends in an unmodifiable map, in no particular order. The selector throws {@link
   * IllegalStateException} for a state in which two elements have equal keys.
   */
  public <K extends @Nullable Object, V extends @Nullable Object> Selector<S, Map<K, V>> toMap(
      Function<? super E, ? extends K> key, Function<? super E, ? extends V> value) {
    return toMap(key, value, SelectorOptions.defaults());
  }

  /** As above, with options. */
  public <K extends @Nullable Object, V extends @Nullable Object> Selector<S, Map<K, V>> toMap(
      Function<? super E, ? extends K> key,
      Function<? super E, ? extends V> value,
      SelectorOptions options) {
    requireNonNull(key, "key");
    requireNonNull(value, "value");
    Function<E, @Nullable Object[]> pair =
        element -> new @Nullable Object[] {key.apply(element), value.apply(element)};
    return perElement("toMap", Step.Kind.SPLIT, pair, pair).end(Indexing::new, options);
  }

  /**
   * Ends in an unmodifiable map, in no particular order, from each key to its elements in their
   * order.
   */
  public <K extends @Nullable Object> Selector<S, Map<K, List<E>>> groupBy(
      Function<? super E, ? extends K> key) {
    return groupBy(key, SelectorOptions.defaults());
  }

  /** As above, with options. */
  public <K extends @Nullable Object> Selector<S, Map<K, List<E>>> groupBy(
      Function<? super E, ? extends K> key, SelectorOptions options) {
    return grouped(erased(key, "key"), () -> GroupValue.LIST, options);
  }

  /**
   * Ends in an unmodifiable map, in no particular order, from each key to the result of a view of
   * its elements, such as {@code group -> group.sumLong(Trade::lots)}.
   *
   * @param view adds any operators and a terminal to the {@code Each} that it gets. It is called
   *     once, here. The selector that it returns serves for nothing else, and takes no options.
   */
  public <K extends @Nullable Object, R extends @Nullable Object> Selector<S, Map<K, R>> groupBy(
      Function<? super E, ? extends K> key, Function<Each<S, E>, Selector<S, R>> view) {
    return groupBy(key, view, SelectorOptions.defaults());
  }

  /** As above, with options. */
  public <K extends @Nullable Object, R extends @Nullable Object> Selector<S, Map<K, R>> groupBy(
      Function<? super E, ? extends K> key,
      Function<Each<S, E>, Selector<S, R>> view,
      SelectorOptions options) {
    Each<S, E> members = new Each<>(null, Contents.ELEMENTS, List.of());
    if (!(requireNonNull(view, "view").apply(members) instanceof GroupView<S, R> group)) {
      throw new IllegalArgumentException(
          "The view of groupBy does not start from the group. Add to the Each that it gets, as in group -> group.count().");
    }
    return grouped(erased(key, "key"), () -> new GroupValue.OfView(group.planner().get()), options);
  }

  /**
   * Ends in an unmodifiable map, in no particular order, from each key to the number of its
   * elements.
   */
  public <K extends @Nullable Object> Selector<S, Map<K, Long>> countBy(
      Function<? super E, ? extends K> key) {
    return countBy(key, SelectorOptions.defaults());
  }

  /** As above, with options. */
  public <K extends @Nullable Object> Selector<S, Map<K, Long>> countBy(
      Function<? super E, ? extends K> key, SelectorOptions options) {
    return grouped(erased(key, "key"), () -> GroupValue.COUNT, options);
  }

  /** Takes a function, and the one that the user gave, which it may wrap. */
  private <R extends @Nullable Object> Each<S, R> perElement(
      String name, Step.Kind kind, Function<? super E, ?> function, Object given) {
    Function<@Nullable Object, @Nullable Object> erased = erased(function, "function");
    return then(plan -> plan.step(name, kind, erased, given));
  }

  @SuppressWarnings("unchecked")
  private <R extends @Nullable Object> Each<S, R> withState(
      String name, Step.Kind kind, BiFunction<? super S, ? super E, ?> function, Object given) {
    var erased =
        (BiFunction<@Nullable Object, @Nullable Object, @Nullable Object>)
            requireNonNull(function, "function");
    return then(plan -> plan.stepWithState(name, kind, erased, given));
  }

  private <R extends @Nullable Object> Each<S, R> then(Consumer<Plan> step) {
    return new Each<>(source, contents, Stream.concat(steps.stream(), Stream.of(step)).toList());
  }

  private <R extends @Nullable Object> Selector<S, R> end(
      Supplier<Stage> terminal, SelectorOptions options) {
    return then(plan -> plan.endWith(terminal.get())).selector(options);
  }

  private <R extends @Nullable Object> Each<S, R> flattened() {
    return then(plan -> plan.onRows(new FlatMapping()));
  }

  private <R> Selector<S, R> grouped(
      Function<@Nullable Object, @Nullable Object> keyOf,
      Supplier<GroupValue> value,
      SelectorOptions options) {
    return perElement("groupBy or countBy", Step.Kind.GROUP_KEY, keyOf, keyOf)
        .then(plan -> plan.endWithGroups(keyOf, value.get()))
        .selector(options);
  }

  private <R extends @Nullable Object> Selector<S, R> selector(SelectorOptions options) {
    return source == null
        ? new GroupView<>(this::plan)
        : Selectors.memoize(new View<S, R>(plan()), options);
  }

  private Plan plan() {
    Plan plan = source == null ? new Plan() : new Plan(source, contents);
    steps.forEach(step -> step.accept(plan));
    return plan;
  }

  @SuppressWarnings("unchecked")
  private static Function<@Nullable Object, @Nullable Object> erased(
      Function<?, ?> function, String name) {
    return (Function<@Nullable Object, @Nullable Object>) requireNonNull(function, name);
  }

  @SuppressWarnings("unchecked")
  private static Comparator<@Nullable Object> erased(Comparator<?> order) {
    return (Comparator<@Nullable Object>) requireNonNull(order, "order");
  }

  private static int checked(long count) {
    if (count < 0) {
      throw new IllegalArgumentException("The count is " + count + ". Pass 0 or more.");
    }
    return (int) Math.min(count, Integer.MAX_VALUE);
  }
}
