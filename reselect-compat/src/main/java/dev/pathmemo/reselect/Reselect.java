package dev.pathmemo.reselect;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.memo.Memo;
import dev.pathmemo.memo.WeakOptions;
import dev.pathmemo.selectors.Function3;
import dev.pathmemo.selectors.Function4;
import dev.pathmemo.selectors.Function5;
import dev.pathmemo.selectors.Function6;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * reselect and re-reselect, under their own names.
 *
 * <pre>{@code
 * OutputSelector<Board, List<Task>> open =
 *     createSelector(Board::tasks, tasks -> tasks.stream().filter(t -> !t.done()).toList());
 * OutputBiSelector<Board, Integer, Task> task =
 *     createSelector((board, i) -> board.tasks(), (board, i) -> i, (tasks, i) -> tasks.get(i));
 * }</pre>
 *
 * <p>Input selectors pick values out of the state, and the combiner runs when one of those is not
 * the {@linkplain #referenceEqualityCheck same} as before. All of them must be pure, and the state
 * immutable. Either every input takes a parameter, or none does; for several, pass a record.
 *
 * <p>Everything made here is safe to share between threads, and to call inside a tracked selector.
 * A throw reaches the caller and stores nothing. The weak-map, LRU and tracking memoizers never
 * keep a {@code Stream} or an {@code Iterator}, since the first caller uses it up.
 */
public final class Reselect {
  private static final SelectorCreator DEFAULT =
      new SelectorCreator(CreateSelectorOptions.defaults());

  private Reselect() {}

  /** The default memoizer: keeps a result for as long as its arguments are alive. */
  public static WeakMapMemoizer weakMapMemoize() {
    return WeakMapMemoizer.DEFAULTS;
  }

  /** A memoizer that keeps the last call, or the last few. */
  public static LruMemoizer lruMemoize() {
    return LruMemoizer.DEFAULTS;
  }

  /**
   * {@link Memo#weak} as a memoizer: like {@link #weakMapMemoize()}, but with separate caches in
   * each {@linkplain Memo#isolated isolation}. To isolate a selector, use it for both of its
   * caches.
   */
  public static Memoizer kasheMemoize() {
    return kasheMemoize(WeakOptions.defaults());
  }

  /** {@link Memo#weak} as a memoizer, with options. */
  public static Memoizer kasheMemoize(WeakOptions options) {
    requireNonNull(options, "options");
    return function -> Memo.weakWithArgList(function, options);
  }

  /**
   * A memoizer that runs the function again only when something it read of its arguments has
   * changed, as {@link dev.pathmemo.selectors.Selectors} does. Pass it to {@link
   * CreateSelectorOptions#withMemoize} to upgrade a selector.
   */
  public static Memoizer trackingMemoize() {
    return trackingMemoize(SelectorOptions.defaults());
  }

  /**
   * The tracking memoizer, with options. For a selector with a parameter, set the size to the
   * number of parameters in use. The counts include the runs of verify mode, and results that the
   * options' result equality replaced.
   */
  public static Memoizer trackingMemoize(SelectorOptions options) {
    return new TrackingMemoizer(options);
  }

  /**
   * How arguments are compared by default: objects by identity; strings, boxes, enums and the JDK's
   * other plain values by {@code equals}; and an {@code Optional} by its content.
   */
  public static boolean referenceEqualityCheck(@Nullable Object first, @Nullable Object second) {
    return Inputs.same(ArgumentLists.originalOf(first), ArgumentLists.originalOf(second));
  }

  /** Replaces the development checks of all selectors that do not set their own. */
  public static void setGlobalDevModeChecks(DevModeChecks checks) {
    DevModeChecker.global = requireNonNull(checks, "checks");
  }

  /** Makes a {@code createSelector} with other defaults. */
  public static SelectorCreator createSelectorCreator(CreateSelectorOptions options) {
    return new SelectorCreator(options);
  }

  /** Makes a {@code createSelector} with another memoizer for the inner cache. */
  public static SelectorCreator createSelectorCreator(Memoizer memoize) {
    return new SelectorCreator(CreateSelectorOptions.defaults().withMemoize(memoize));
  }

  /** Makes a selector of the state from one input. */
  public static <S extends @Nullable Object, A extends @Nullable Object, R extends @Nullable Object>
      OutputSelector<S, R> createSelector(
          Function<? super S, ? extends A> input, Function<? super A, ? extends R> combiner) {
    return DEFAULT.createSelector(input, combiner);
  }

  /** Makes a selector of the state from one input, with options. */
  public static <S extends @Nullable Object, A extends @Nullable Object, R extends @Nullable Object>
      OutputSelector<S, R> createSelector(
          Function<? super S, ? extends A> input,
          Function<? super A, ? extends R> combiner,
          CreateSelectorOptions options) {
    return createSelectorCreator(options).createSelector(input, combiner);
  }

  /** Makes a selector of the state from two inputs. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          R extends @Nullable Object>
      OutputSelector<S, R> createSelector(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          BiFunction<? super A, ? super B, ? extends R> combiner) {
    return DEFAULT.createSelector(first, second, combiner);
  }

  /** Makes a selector of the state from two inputs, with options. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          R extends @Nullable Object>
      OutputSelector<S, R> createSelector(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          BiFunction<? super A, ? super B, ? extends R> combiner,
          CreateSelectorOptions options) {
    return createSelectorCreator(options).createSelector(first, second, combiner);
  }

  /** Makes a selector of the state from three inputs. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      OutputSelector<S, R> createSelector(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          Function<? super S, ? extends C> third,
          Function3<? super A, ? super B, ? super C, ? extends R> combiner) {
    return DEFAULT.createSelector(first, second, third, combiner);
  }

  /** Makes a selector of the state from three inputs, with options. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      OutputSelector<S, R> createSelector(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          Function<? super S, ? extends C> third,
          Function3<? super A, ? super B, ? super C, ? extends R> combiner,
          CreateSelectorOptions options) {
    return createSelectorCreator(options).createSelector(first, second, third, combiner);
  }

  /** Makes a selector of the state from four inputs. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          R extends @Nullable Object>
      OutputSelector<S, R> createSelector(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          Function<? super S, ? extends C> third,
          Function<? super S, ? extends D> fourth,
          Function4<? super A, ? super B, ? super C, ? super D, ? extends R> combiner) {
    return DEFAULT.createSelector(first, second, third, fourth, combiner);
  }

  /** Makes a selector of the state from four inputs, with options. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          R extends @Nullable Object>
      OutputSelector<S, R> createSelector(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          Function<? super S, ? extends C> third,
          Function<? super S, ? extends D> fourth,
          Function4<? super A, ? super B, ? super C, ? super D, ? extends R> combiner,
          CreateSelectorOptions options) {
    return createSelectorCreator(options).createSelector(first, second, third, fourth, combiner);
  }

  /** Makes a selector of the state from five inputs. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          E extends @Nullable Object,
          R extends @Nullable Object>
      OutputSelector<S, R> createSelector(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          Function<? super S, ? extends C> third,
          Function<? super S, ? extends D> fourth,
          Function<? super S, ? extends E> fifth,
          Function5<? super A, ? super B, ? super C, ? super D, ? super E, ? extends R> combiner) {
    return DEFAULT.createSelector(first, second, third, fourth, fifth, combiner);
  }

  /** Makes a selector of the state from five inputs, with options. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          E extends @Nullable Object,
          R extends @Nullable Object>
      OutputSelector<S, R> createSelector(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          Function<? super S, ? extends C> third,
          Function<? super S, ? extends D> fourth,
          Function<? super S, ? extends E> fifth,
          Function5<? super A, ? super B, ? super C, ? super D, ? super E, ? extends R> combiner,
          CreateSelectorOptions options) {
    return createSelectorCreator(options)
        .createSelector(first, second, third, fourth, fifth, combiner);
  }

  /** Makes a selector of the state from six inputs. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          E extends @Nullable Object,
          F extends @Nullable Object,
          R extends @Nullable Object>
      OutputSelector<S, R> createSelector(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          Function<? super S, ? extends C> third,
          Function<? super S, ? extends D> fourth,
          Function<? super S, ? extends E> fifth,
          Function<? super S, ? extends F> sixth,
          Function6<? super A, ? super B, ? super C, ? super D, ? super E, ? super F, ? extends R>
              combiner) {
    return DEFAULT.createSelector(first, second, third, fourth, fifth, sixth, combiner);
  }

  /** Makes a selector of the state from six inputs, with options. */
  public static <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          E extends @Nullable Object,
          F extends @Nullable Object,
          R extends @Nullable Object>
      OutputSelector<S, R> createSelector(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          Function<? super S, ? extends C> third,
          Function<? super S, ? extends D> fourth,
          Function<? super S, ? extends E> fifth,
          Function<? super S, ? extends F> sixth,
          Function6<? super A, ? super B, ? super C, ? super D, ? super E, ? super F, ? extends R>
              combiner,
          CreateSelectorOptions options) {
    return createSelectorCreator(options)
        .createSelector(first, second, third, fourth, fifth, sixth, combiner);
  }

  /** Makes a selector of the state from a list of inputs. */
  public static <S extends @Nullable Object, T extends @Nullable Object, R extends @Nullable Object>
      OutputSelector<S, R> createSelector(
          List<? extends Function<? super S, ? extends T>> inputs,
          Function<? super List<T>, ? extends R> combiner) {
    return DEFAULT.createSelector(inputs, combiner);
  }

  /** Makes a selector of the state from a list of inputs, with options. */
  public static <S extends @Nullable Object, T extends @Nullable Object, R extends @Nullable Object>
      OutputSelector<S, R> createSelector(
          List<? extends Function<? super S, ? extends T>> inputs,
          Function<? super List<T>, ? extends R> combiner,
          CreateSelectorOptions options) {
    return createSelectorCreator(options).createSelector(inputs, combiner);
  }

  /** Makes a selector of the state and a parameter from one input. */
  public static <
          S extends @Nullable Object,
          P extends @Nullable Object,
          A extends @Nullable Object,
          R extends @Nullable Object>
      OutputBiSelector<S, P, R> createSelector(
          BiFunction<? super S, ? super P, ? extends A> input,
          Function<? super A, ? extends R> combiner) {
    return DEFAULT.createSelector(input, combiner);
  }

  /** Makes a selector of the state and a parameter from one input, with options. */
  public static <
          S extends @Nullable Object,
          P extends @Nullable Object,
          A extends @Nullable Object,
          R extends @Nullable Object>
      OutputBiSelector<S, P, R> createSelector(
          BiFunction<? super S, ? super P, ? extends A> input,
          Function<? super A, ? extends R> combiner,
          CreateSelectorOptions options) {
    return createSelectorCreator(options).createSelector(input, combiner);
  }

  /** Makes a selector of the state and a parameter from two inputs. */
  public static <
          S extends @Nullable Object,
          P extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          R extends @Nullable Object>
      OutputBiSelector<S, P, R> createSelector(
          BiFunction<? super S, ? super P, ? extends A> first,
          BiFunction<? super S, ? super P, ? extends B> second,
          BiFunction<? super A, ? super B, ? extends R> combiner) {
    return DEFAULT.createSelector(first, second, combiner);
  }

  /** Makes a selector of the state and a parameter from two inputs, with options. */
  public static <
          S extends @Nullable Object,
          P extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          R extends @Nullable Object>
      OutputBiSelector<S, P, R> createSelector(
          BiFunction<? super S, ? super P, ? extends A> first,
          BiFunction<? super S, ? super P, ? extends B> second,
          BiFunction<? super A, ? super B, ? extends R> combiner,
          CreateSelectorOptions options) {
    return createSelectorCreator(options).createSelector(first, second, combiner);
  }

  /** Makes a selector of the state and a parameter from three inputs. */
  public static <
          S extends @Nullable Object,
          P extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      OutputBiSelector<S, P, R> createSelector(
          BiFunction<? super S, ? super P, ? extends A> first,
          BiFunction<? super S, ? super P, ? extends B> second,
          BiFunction<? super S, ? super P, ? extends C> third,
          Function3<? super A, ? super B, ? super C, ? extends R> combiner) {
    return DEFAULT.createSelector(first, second, third, combiner);
  }

  /** Makes a selector of the state and a parameter from three inputs, with options. */
  public static <
          S extends @Nullable Object,
          P extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      OutputBiSelector<S, P, R> createSelector(
          BiFunction<? super S, ? super P, ? extends A> first,
          BiFunction<? super S, ? super P, ? extends B> second,
          BiFunction<? super S, ? super P, ? extends C> third,
          Function3<? super A, ? super B, ? super C, ? extends R> combiner,
          CreateSelectorOptions options) {
    return createSelectorCreator(options).createSelector(first, second, third, combiner);
  }

  /** Makes a selector of the state and a parameter from four inputs. */
  public static <
          S extends @Nullable Object,
          P extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          R extends @Nullable Object>
      OutputBiSelector<S, P, R> createSelector(
          BiFunction<? super S, ? super P, ? extends A> first,
          BiFunction<? super S, ? super P, ? extends B> second,
          BiFunction<? super S, ? super P, ? extends C> third,
          BiFunction<? super S, ? super P, ? extends D> fourth,
          Function4<? super A, ? super B, ? super C, ? super D, ? extends R> combiner) {
    return DEFAULT.createSelector(first, second, third, fourth, combiner);
  }

  /** Makes a selector of the state and a parameter from four inputs, with options. */
  public static <
          S extends @Nullable Object,
          P extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          R extends @Nullable Object>
      OutputBiSelector<S, P, R> createSelector(
          BiFunction<? super S, ? super P, ? extends A> first,
          BiFunction<? super S, ? super P, ? extends B> second,
          BiFunction<? super S, ? super P, ? extends C> third,
          BiFunction<? super S, ? super P, ? extends D> fourth,
          Function4<? super A, ? super B, ? super C, ? super D, ? extends R> combiner,
          CreateSelectorOptions options) {
    return createSelectorCreator(options).createSelector(first, second, third, fourth, combiner);
  }

  /** Makes a selector of the state and a parameter from five inputs. */
  public static <
          S extends @Nullable Object,
          P extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          E extends @Nullable Object,
          R extends @Nullable Object>
      OutputBiSelector<S, P, R> createSelector(
          BiFunction<? super S, ? super P, ? extends A> first,
          BiFunction<? super S, ? super P, ? extends B> second,
          BiFunction<? super S, ? super P, ? extends C> third,
          BiFunction<? super S, ? super P, ? extends D> fourth,
          BiFunction<? super S, ? super P, ? extends E> fifth,
          Function5<? super A, ? super B, ? super C, ? super D, ? super E, ? extends R> combiner) {
    return DEFAULT.createSelector(first, second, third, fourth, fifth, combiner);
  }

  /** Makes a selector of the state and a parameter from five inputs, with options. */
  public static <
          S extends @Nullable Object,
          P extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          E extends @Nullable Object,
          R extends @Nullable Object>
      OutputBiSelector<S, P, R> createSelector(
          BiFunction<? super S, ? super P, ? extends A> first,
          BiFunction<? super S, ? super P, ? extends B> second,
          BiFunction<? super S, ? super P, ? extends C> third,
          BiFunction<? super S, ? super P, ? extends D> fourth,
          BiFunction<? super S, ? super P, ? extends E> fifth,
          Function5<? super A, ? super B, ? super C, ? super D, ? super E, ? extends R> combiner,
          CreateSelectorOptions options) {
    return createSelectorCreator(options)
        .createSelector(first, second, third, fourth, fifth, combiner);
  }

  /** Makes a selector of the state and a parameter from six inputs. */
  public static <
          S extends @Nullable Object,
          P extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          E extends @Nullable Object,
          F extends @Nullable Object,
          R extends @Nullable Object>
      OutputBiSelector<S, P, R> createSelector(
          BiFunction<? super S, ? super P, ? extends A> first,
          BiFunction<? super S, ? super P, ? extends B> second,
          BiFunction<? super S, ? super P, ? extends C> third,
          BiFunction<? super S, ? super P, ? extends D> fourth,
          BiFunction<? super S, ? super P, ? extends E> fifth,
          BiFunction<? super S, ? super P, ? extends F> sixth,
          Function6<? super A, ? super B, ? super C, ? super D, ? super E, ? super F, ? extends R>
              combiner) {
    return DEFAULT.createSelector(first, second, third, fourth, fifth, sixth, combiner);
  }

  /** Makes a selector of the state and a parameter from six inputs, with options. */
  public static <
          S extends @Nullable Object,
          P extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          E extends @Nullable Object,
          F extends @Nullable Object,
          R extends @Nullable Object>
      OutputBiSelector<S, P, R> createSelector(
          BiFunction<? super S, ? super P, ? extends A> first,
          BiFunction<? super S, ? super P, ? extends B> second,
          BiFunction<? super S, ? super P, ? extends C> third,
          BiFunction<? super S, ? super P, ? extends D> fourth,
          BiFunction<? super S, ? super P, ? extends E> fifth,
          BiFunction<? super S, ? super P, ? extends F> sixth,
          Function6<? super A, ? super B, ? super C, ? super D, ? super E, ? super F, ? extends R>
              combiner,
          CreateSelectorOptions options) {
    return createSelectorCreator(options)
        .createSelector(first, second, third, fourth, fifth, sixth, combiner);
  }

  /** Makes a selector of the state and a parameter from a list of inputs. */
  public static <
          S extends @Nullable Object,
          P extends @Nullable Object,
          T extends @Nullable Object,
          R extends @Nullable Object>
      OutputBiSelector<S, P, R> createSelectorWithParameter(
          List<? extends BiFunction<? super S, ? super P, ? extends T>> inputs,
          Function<? super List<T>, ? extends R> combiner) {
    return DEFAULT.createSelectorWithParameter(inputs, combiner);
  }

  /** Makes a selector of the state and a parameter from a list of inputs, with options. */
  public static <
          S extends @Nullable Object,
          P extends @Nullable Object,
          T extends @Nullable Object,
          R extends @Nullable Object>
      OutputBiSelector<S, P, R> createSelectorWithParameter(
          List<? extends BiFunction<? super S, ? super P, ? extends T>> inputs,
          Function<? super List<T>, ? extends R> combiner,
          CreateSelectorOptions options) {
    return createSelectorCreator(options).createSelectorWithParameter(inputs, combiner);
  }

  /**
   * Makes a selector of an unmodifiable map, with the keys of {@code selectors} in their order, and
   * what each selects as the value.
   */
  public static <S extends @Nullable Object, K, V extends @Nullable Object>
      OutputSelector<S, Map<K, V>> createStructuredSelector(
          Map<K, Function<S, ? extends V>> selectors) {
    return createStructuredSelector(selectors, DEFAULT);
  }

  /** Makes a selector of a map, with a creator's options. */
  public static <S extends @Nullable Object, K, V extends @Nullable Object>
      OutputSelector<S, Map<K, V>> createStructuredSelector(
          Map<K, Function<S, ? extends V>> selectors, SelectorCreator creator) {
    Structure<Function<? super S, ? extends V>, Map<K, V>> structure = Structure.ofMap(selectors);
    return OutputSelector.of(
        structure.inputs(), structure.combiner(), requireNonNull(creator, "creator").options());
  }

  /**
   * Makes a selector of a record, each of whose components comes from the selector of that name. To
   * have the compiler check the types, write {@code createSelector(first, second, Pair::new)}.
   *
   * @throws IllegalArgumentException if the names are not exactly the record's components, or its
   *     constructor is not accessible
   */
  public static <S extends @Nullable Object, R extends Record>
      OutputSelector<S, R> createStructuredSelector(
          Class<R> type, Map<String, Function<S, ?>> selectors) {
    return createStructuredSelector(type, selectors, DEFAULT);
  }

  /** Makes a selector of a record, with a creator's options. */
  public static <S extends @Nullable Object, R extends Record>
      OutputSelector<S, R> createStructuredSelector(
          Class<R> type, Map<String, Function<S, ?>> selectors, SelectorCreator creator) {
    Structure<Function<? super S, ?>, R> structure = Structure.ofRecord(type, selectors);
    return OutputSelector.of(
        structure.inputs(), structure.combiner(), requireNonNull(creator, "creator").options());
  }

  /**
   * Makes a selector of an unmodifiable map, with the keys of {@code selectors} in their order, and
   * what each makes of the state and a parameter as the value.
   */
  public static <
          S extends @Nullable Object, P extends @Nullable Object, K, V extends @Nullable Object>
      OutputBiSelector<S, P, Map<K, V>> createStructuredSelectorWithParameter(
          Map<K, BiFunction<S, P, ? extends V>> selectors) {
    return createStructuredSelectorWithParameter(selectors, DEFAULT);
  }

  /** Makes a selector of a map, with a parameter and a creator's options. */
  public static <
          S extends @Nullable Object, P extends @Nullable Object, K, V extends @Nullable Object>
      OutputBiSelector<S, P, Map<K, V>> createStructuredSelectorWithParameter(
          Map<K, BiFunction<S, P, ? extends V>> selectors, SelectorCreator creator) {
    Structure<BiFunction<? super S, ? super P, ? extends V>, Map<K, V>> structure =
        Structure.ofMap(selectors);
    return OutputBiSelector.of(
        structure.inputs(), structure.combiner(), requireNonNull(creator, "creator").options());
  }

  /**
   * Makes a selector of a record from selectors of the state and a parameter, by component name.
   */
  public static <S extends @Nullable Object, P extends @Nullable Object, R extends Record>
      OutputBiSelector<S, P, R> createStructuredSelectorWithParameter(
          Class<R> type, Map<String, BiFunction<S, P, ?>> selectors) {
    return createStructuredSelectorWithParameter(type, selectors, DEFAULT);
  }

  /** Makes a selector of a record, with a parameter and a creator's options. */
  public static <S extends @Nullable Object, P extends @Nullable Object, R extends Record>
      OutputBiSelector<S, P, R> createStructuredSelectorWithParameter(
          Class<R> type, Map<String, BiFunction<S, P, ?>> selectors, SelectorCreator creator) {
    Structure<BiFunction<? super S, ? super P, ?>, R> structure =
        Structure.ofRecord(type, selectors);
    return OutputBiSelector.of(
        structure.inputs(), structure.combiner(), requireNonNull(creator, "creator").options());
  }

  /**
   * Gives each key its own copy of a selector, in a cache that cannot exhaust the heap. Its
   * selectors give way when memory runs short, and there is at most one for each 16 KB of the
   * largest heap. To keep them all, pass a {@link #flatMapCache()}.
   *
   * @param template supplies the inputs, the combiner and the options; its own caches are not used
   * @param keySelector runs on every call
   */
  public static <S extends @Nullable Object, R extends @Nullable Object>
      CachedSelector<S, R> createCachedSelector(
          OutputSelector<S, R> template, Function<? super S, ?> keySelector) {
    return createCachedSelector(template, keySelector, new SoftCache<>());
  }

  /** Gives each key its own copy of a selector, in a cache that nothing else may use. */
  public static <S extends @Nullable Object, R extends @Nullable Object>
      CachedSelector<S, R> createCachedSelector(
          OutputSelector<S, R> template,
          Function<? super S, ?> keySelector,
          CacheObject<OutputSelector<S, R>> cacheObject) {
    return new CachedSelector<>(template, keySelector, cacheObject);
  }

  /**
   * As {@link #createCachedSelector(OutputSelector, Function)}, for a selector with a parameter.
   */
  public static <S extends @Nullable Object, P extends @Nullable Object, R extends @Nullable Object>
      CachedBiSelector<S, P, R> createCachedSelector(
          OutputBiSelector<S, P, R> template, BiFunction<? super S, ? super P, ?> keySelector) {
    return createCachedSelector(template, keySelector, new SoftCache<>());
  }

  /**
   * Gives each key its own copy of a selector with a parameter, in a cache that nothing else may
   * use.
   */
  public static <S extends @Nullable Object, P extends @Nullable Object, R extends @Nullable Object>
      CachedBiSelector<S, P, R> createCachedSelector(
          OutputBiSelector<S, P, R> template,
          BiFunction<? super S, ? super P, ?> keySelector,
          CacheObject<OutputBiSelector<S, P, R>> cacheObject) {
    return new CachedBiSelector<>(template, keySelector, cacheObject);
  }

  /**
   * A new cache that <b>grows without bound</b>. As in the other two, keys may be null, are
   * compared by {@code equals} and are held strongly.
   */
  public static <V> CacheObject<V> flatMapCache() {
    return MapCache.fifo(Integer.MAX_VALUE);
  }

  /**
   * A new cache that evicts the key that was added first.
   *
   * @throws IllegalArgumentException if the size is less than 1
   */
  public static <V> CacheObject<V> fifoMapCache(int cacheSize) {
    return MapCache.fifo(cacheSize);
  }

  /**
   * A new cache that evicts the key that was least recently fetched or stored.
   *
   * @throws IllegalArgumentException if the size is less than 1
   */
  public static <V> CacheObject<V> lruMapCache(int cacheSize) {
    return MapCache.lru(cacheSize);
  }
}
