package dev.pathmemo.selectors;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.operator.Plan;
import dev.pathmemo.incremental.operator.TrackedMapping;
import dev.pathmemo.incremental.operator.View;
import dev.pathmemo.tracker.caching.Arguments;
import dev.pathmemo.tracker.caching.Nesting;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes selectors: functions of immutable state that run again only when something they read has
 * changed, and otherwise return the same result instance.
 *
 * <pre>{@code
 * Selector<Board, List<String>> openTitles =
 *     Selectors.memoize(b -> b.tasks().stream().filter(t -> !t.done()).map(Task::title).toList());
 * }</pre>
 *
 * <p>The function must be pure, and neither its input nor its result may be changed afterwards.
 * Selectors can call each other and themselves, and are safe to share between threads.
 */
public final class Selectors {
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

  private Selectors() {}

  /** Memoizes a function of the state. */
  public static <S extends @Nullable Object, R extends @Nullable Object> Selector<S, R> memoize(
      Function<? super S, ? extends R> function) {
    return memoize(function, SelectorOptions.defaults());
  }

  /** Memoizes a function of the state, with options. */
  public static <S extends @Nullable Object, R extends @Nullable Object> Selector<S, R> memoize(
      Function<? super S, ? extends R> function, SelectorOptions options) {
    Nesting.checkStack();
    return new Adapters.OfState<>(function, options);
  }

  /**
   * Memoizes a function of the state and one more argument, such as an id.
   *
   * <p>Every argument is tracked. Set the {@linkplain SelectorOptions#withSize size} to the number
   * of ids in use: entries are found by their value arguments, so a large cache is no slower.
   */
  public static <S extends @Nullable Object, A extends @Nullable Object, R extends @Nullable Object>
      BiSelector<S, A, R> memoizeWithArgs(BiFunction<? super S, ? super A, ? extends R> function) {
    return memoizeWithArgs(function, SelectorOptions.defaults());
  }

  /** Memoizes a function of the state and one more argument, with options. */
  public static <S extends @Nullable Object, A extends @Nullable Object, R extends @Nullable Object>
      BiSelector<S, A, R> memoizeWithArgs(
          BiFunction<? super S, ? super A, ? extends R> function, SelectorOptions options) {
    requireNonNull(function, "function");
    Nesting.checkStack();
    return new Adapters.Of2<>(function, options);
  }

  /** Memoizes a function of the state and two more arguments. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          R extends @Nullable Object>
      Selector3<S, A, B, R> memoizeWithArgs(
          Function3<? super S, ? super A, ? super B, ? extends R> function) {
    return memoizeWithArgs(function, SelectorOptions.defaults());
  }

  /** Memoizes a function of the state and two more arguments, with options. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          R extends @Nullable Object>
      Selector3<S, A, B, R> memoizeWithArgs(
          Function3<? super S, ? super A, ? super B, ? extends R> function,
          SelectorOptions options) {
    requireNonNull(function, "function");
    Nesting.checkStack();
    return new Adapters.Of3<>(function, options);
  }

  /** Memoizes a function of the state and three more arguments. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      Selector4<S, A, B, C, R> memoizeWithArgs(
          Function4<? super S, ? super A, ? super B, ? super C, ? extends R> function) {
    return memoizeWithArgs(function, SelectorOptions.defaults());
  }

  /** Memoizes a function of the state and three more arguments, with options. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      Selector4<S, A, B, C, R> memoizeWithArgs(
          Function4<? super S, ? super A, ? super B, ? super C, ? extends R> function,
          SelectorOptions options) {
    requireNonNull(function, "function");
    Nesting.checkStack();
    return new Adapters.Of4<>(function, options);
  }

  /**
   * Derives a result from what an input function picks out of the state.
   *
   * <p>The input runs on every call, so it should be a getter or another selector. {@code compute}
   * is tracked: it runs again only if something that it read of the input's result has changed.
   */
  public static <S extends @Nullable Object, A extends @Nullable Object, R extends @Nullable Object>
      Selector<S, R> create(
          Function<? super S, ? extends A> input, Function<? super A, ? extends R> compute) {
    return create(input, compute, SelectorOptions.defaults());
  }

  /** Derives a result from one input, with options. */
  public static <S extends @Nullable Object, A extends @Nullable Object, R extends @Nullable Object>
      Selector<S, R> create(
          Function<? super S, ? extends A> input,
          Function<? super A, ? extends R> compute,
          SelectorOptions options) {
    Nesting.checkStack();
    return new Adapters.OfInputs<>(
        requireNonNull(input, "input"), TrackedFunction.runOf(compute, options), options);
  }

  /** Derives a result from two inputs; see {@link #create(Function, Function)}. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          R extends @Nullable Object>
      Selector<S, R> create(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          BiFunction<? super A, ? super B, ? extends R> compute) {
    return create(first, second, compute, SelectorOptions.defaults());
  }

  /** Derives a result from two inputs, with options. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          R extends @Nullable Object>
      Selector<S, R> create(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          BiFunction<? super A, ? super B, ? extends R> compute,
          SelectorOptions options) {
    requireNonNull(compute, "compute");
    return cascade(Arrays.asList(first, second), a -> compute.apply(a.get(0), a.get(1)), options);
  }

  /** Derives a result from three inputs; see {@link #create(Function, Function)}. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      Selector<S, R> create(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          Function<? super S, ? extends C> third,
          Function3<? super A, ? super B, ? super C, ? extends R> compute) {
    return create(first, second, third, compute, SelectorOptions.defaults());
  }

  /** Derives a result from three inputs, with options. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      Selector<S, R> create(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          Function<? super S, ? extends C> third,
          Function3<? super A, ? super B, ? super C, ? extends R> compute,
          SelectorOptions options) {
    requireNonNull(compute, "compute");
    return cascade(
        Arrays.asList(first, second, third),
        a -> compute.apply(a.get(0), a.get(1), a.get(2)),
        options);
  }

  /** Derives a result from four inputs; see {@link #create(Function, Function)}. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          R extends @Nullable Object>
      Selector<S, R> create(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          Function<? super S, ? extends C> third,
          Function<? super S, ? extends D> fourth,
          Function4<? super A, ? super B, ? super C, ? super D, ? extends R> compute) {
    return create(first, second, third, fourth, compute, SelectorOptions.defaults());
  }

  /** Derives a result from four inputs, with options. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          R extends @Nullable Object>
      Selector<S, R> create(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          Function<? super S, ? extends C> third,
          Function<? super S, ? extends D> fourth,
          Function4<? super A, ? super B, ? super C, ? super D, ? extends R> compute,
          SelectorOptions options) {
    requireNonNull(compute, "compute");
    return cascade(
        Arrays.asList(first, second, third, fourth),
        a -> compute.apply(a.get(0), a.get(1), a.get(2), a.get(3)),
        options);
  }

  /** Derives a result from five inputs; see {@link #create(Function, Function)}. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          E extends @Nullable Object,
          R extends @Nullable Object>
      Selector<S, R> create(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          Function<? super S, ? extends C> third,
          Function<? super S, ? extends D> fourth,
          Function<? super S, ? extends E> fifth,
          Function5<? super A, ? super B, ? super C, ? super D, ? super E, ? extends R> compute) {
    return create(first, second, third, fourth, fifth, compute, SelectorOptions.defaults());
  }

  /** Derives a result from five inputs, with options. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          E extends @Nullable Object,
          R extends @Nullable Object>
      Selector<S, R> create(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          Function<? super S, ? extends C> third,
          Function<? super S, ? extends D> fourth,
          Function<? super S, ? extends E> fifth,
          Function5<? super A, ? super B, ? super C, ? super D, ? super E, ? extends R> compute,
          SelectorOptions options) {
    requireNonNull(compute, "compute");
    return cascade(
        Arrays.asList(first, second, third, fourth, fifth),
        a -> compute.apply(a.get(0), a.get(1), a.get(2), a.get(3), a.get(4)),
        options);
  }

  /** Derives a result from six inputs; see {@link #create(Function, Function)}. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          E extends @Nullable Object,
          F extends @Nullable Object,
          R extends @Nullable Object>
      Selector<S, R> create(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          Function<? super S, ? extends C> third,
          Function<? super S, ? extends D> fourth,
          Function<? super S, ? extends E> fifth,
          Function<? super S, ? extends F> sixth,
          Function6<? super A, ? super B, ? super C, ? super D, ? super E, ? super F, ? extends R>
              compute) {
    return create(first, second, third, fourth, fifth, sixth, compute, SelectorOptions.defaults());
  }

  /** Derives a result from six inputs, with options. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          E extends @Nullable Object,
          F extends @Nullable Object,
          R extends @Nullable Object>
      Selector<S, R> create(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          Function<? super S, ? extends C> third,
          Function<? super S, ? extends D> fourth,
          Function<? super S, ? extends E> fifth,
          Function<? super S, ? extends F> sixth,
          Function6<? super A, ? super B, ? super C, ? super D, ? super E, ? super F, ? extends R>
              compute,
          SelectorOptions options) {
    requireNonNull(compute, "compute");
    return cascade(
        Arrays.asList(first, second, third, fourth, fifth, sixth),
        a -> compute.apply(a.get(0), a.get(1), a.get(2), a.get(3), a.get(4), a.get(5)),
        options);
  }

  /**
   * Maps each element of a list to a row, with the function tracked and cached per element.
   *
   * <p>It runs only for an element that is new or changed in what it read; moving or removing
   * elements runs nothing. The other rows keep their instances, and if no row changed, so does the
   * list. In the selector's counts, a miss is a call that had to look for changed rows.
   *
   * @param elements picks a JDK, Guava or Vavr collection out of the state, on every call
   * @return a selector of an unmodifiable list
   */
  public static <S extends @Nullable Object, E extends @Nullable Object, R extends @Nullable Object>
      Selector<S, List<R>> mapEach(
          Function<? super S, ? extends Iterable<? extends E>> elements,
          Function<? super E, ? extends R> function) {
    return mapEach(elements, function, SelectorOptions.defaults());
  }

  /** Maps each element of a list to a row, with options. */
  public static <S extends @Nullable Object, E extends @Nullable Object, R extends @Nullable Object>
      Selector<S, List<R>> mapEach(
          Function<? super S, ? extends Iterable<? extends E>> elements,
          Function<? super E, ? extends R> function,
          SelectorOptions options) {
    requireNonNull(elements, "elements");
    Nesting.checkStack();
    return new Adapters.OfInputs<>(
        (S state) -> TrackedMapping.inputFor(elements.apply(state)),
        new View<Object, List<R>>(
            new Plan(TrackedMapping.of(function, false, equalityOf(options)))),
        options);
  }

  /**
   * Maps each value of a map to a row, as {@link #mapEach(Function, Function)} does for a list.
   *
   * @return a selector of an unmodifiable map with the same keys in the same order, which it looks
   *     up by {@code equals}
   */
  public static <
          S extends @Nullable Object,
          K extends @Nullable Object,
          V extends @Nullable Object,
          R extends @Nullable Object>
      Selector<S, Map<K, R>> mapEachValue(
          Function<? super S, ? extends Map<? extends K, ? extends V>> map,
          Function<? super V, ? extends R> function) {
    return mapEachValue(map, function, SelectorOptions.defaults());
  }

  /** Maps each value of a map to a row, with options. */
  public static <
          S extends @Nullable Object,
          K extends @Nullable Object,
          V extends @Nullable Object,
          R extends @Nullable Object>
      Selector<S, Map<K, R>> mapEachValue(
          Function<? super S, ? extends Map<? extends K, ? extends V>> map,
          Function<? super V, ? extends R> function,
          SelectorOptions options) {
    requireNonNull(map, "map");
    return mapValues(map::apply, TrackedMapping.of(function, true, equalityOf(options)), options);
  }

  // The options of these three are optional by varargs. The compiler then considers them only after
  // the two above, so they make no lambda or method reference ambiguous that fits one of those.

  /**
   * Maps each value of a map to a row, by a function that also gets its key.
   *
   * @param options none or one
   */
  @SuppressWarnings("overloads")
  public static <
          S extends @Nullable Object,
          K extends @Nullable Object,
          V extends @Nullable Object,
          R extends @Nullable Object>
      Selector<S, Map<K, R>> mapEachValue(
          Function<? super S, ? extends Map<? extends K, ? extends V>> map,
          BiFunction<? super K, ? super V, ? extends R> function,
          SelectorOptions... options) {
    requireNonNull(map, "map");
    SelectorOptions given = onlyOne(options);
    return mapValues(map::apply, TrackedMapping.ofEntries(function, equalityOf(given)), given);
  }

  /**
   * Maps each value of a Vavr map to a row. The result is a {@link Map} of the JDK.
   *
   * @param map a method reference, or a lambda whose parameter has its type written out
   * @param options none or one
   */
  @SuppressWarnings("overloads")
  public static <
          S extends @Nullable Object,
          K extends @Nullable Object,
          V extends @Nullable Object,
          R extends @Nullable Object,
          M extends Iterable<?> & Function<K, V>>
      Selector<S, Map<K, R>> mapEachValue(
          MapGetter<? super S, M> map,
          Function<? super V, ? extends R> function,
          SelectorOptions... options) {
    SelectorOptions given = onlyOne(options);
    return mapValues(map, TrackedMapping.of(function, true, equalityOf(given)), given);
  }

  /** As above, by a function that also gets the key. */
  @SuppressWarnings("overloads")
  public static <
          S extends @Nullable Object,
          K extends @Nullable Object,
          V extends @Nullable Object,
          R extends @Nullable Object,
          M extends Iterable<?> & Function<K, V>>
      Selector<S, Map<K, R>> mapEachValue(
          MapGetter<? super S, M> map,
          BiFunction<? super K, ? super V, ? extends R> function,
          SelectorOptions... options) {
    SelectorOptions given = onlyOne(options);
    return mapValues(map, TrackedMapping.ofEntries(function, equalityOf(given)), given);
  }

  /** Starts a pipeline with its first step; see {@link Pipeline#then(Function)}. */
  public static <S extends @Nullable Object, R extends @Nullable Object> Pipeline<S, R> pipeline(
      Function<S, R> step) {
    return pipeline(step, SelectorOptions.defaults());
  }

  /** Starts a pipeline with its first step, with options. */
  public static <S extends @Nullable Object, R extends @Nullable Object> Pipeline<S, R> pipeline(
      Function<S, R> step, SelectorOptions options) {
    return Pipeline.<S>empty().then(step, options);
  }

  /**
   * Starts a pipeline with a step to merge; see {@link Pipeline#thenMerge(Function, BiFunction)}.
   */
  public static <S extends @Nullable Object, P extends @Nullable Object, R extends @Nullable Object>
      Pipeline<S, R> pipeline(
          Function<S, P> step, BiFunction<? super S, ? super P, ? extends R> merge) {
    return pipeline(step, merge, SelectorOptions.defaults());
  }

  /** Starts a pipeline with a step to merge, with options. */
  public static <S extends @Nullable Object, P extends @Nullable Object, R extends @Nullable Object>
      Pipeline<S, R> pipeline(
          Function<S, P> step,
          BiFunction<? super S, ? super P, ? extends R> merge,
          SelectorOptions options) {
    return Pipeline.<S>empty().thenMerge(step, merge, options);
  }

  private static <S extends @Nullable Object, R> Selector<S, R> mapValues(
      MapGetter<? super S, ?> map, TrackedMapping mapping, SelectorOptions options) {
    requireNonNull(map, "map");
    Nesting.checkStack();
    return new Adapters.OfInputs<>(
        (S state) -> TrackedMapping.inputForMap(map.get(state)),
        new View<Object, R>(new Plan(mapping)),
        options);
  }

  private static @Nullable BiPredicate<@Nullable Object, @Nullable Object> equalityOf(
      SelectorOptions options) {
    return requireNonNull(options, "options").equality();
  }

  private static SelectorOptions onlyOne(SelectorOptions[] options) {
    if (options.length > 1) {
      throw new IllegalArgumentException(
          "There are " + options.length + " options. Chain their settings in one.");
    }
    return options.length == 0 ? SelectorOptions.defaults() : options[0];
  }

  private static <S extends @Nullable Object, R extends @Nullable Object> Selector<S, R> cascade(
      List<Function<? super S, ?>> inputs,
      Function<Arguments, R> compute,
      SelectorOptions options) {
    Nesting.checkStack();
    inputs.forEach(input -> requireNonNull(input, "an input function is null"));
    Function<S, Arguments> runInputs =
        state -> {
          @Nullable Object[] results = new Object[inputs.size()];
          for (int i = 0; i < results.length; i++) {
            results[i] = inputs.get(i).apply(state);
          }
          return new Arguments(results);
        };
    return new Adapters.OfInputs<>(runInputs, TrackedFunction.runOf(compute, options), options);
  }
}
