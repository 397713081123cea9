package dev.pathmemo.reselect;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.selectors.Function3;
import dev.pathmemo.selectors.Function4;
import dev.pathmemo.selectors.Function5;
import dev.pathmemo.selectors.Function6;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A {@code createSelector} with other defaults, made by {@link Reselect#createSelectorCreator}. */
public final class SelectorCreator {
  private final CreateSelectorOptions options;

  SelectorCreator(CreateSelectorOptions options) {
    this.options = requireNonNull(options, "options");
  }

  /**
   * The options of its selectors. To override one for a single selector, change it here and pass
   * the result to {@code Reselect.createSelector}.
   */
  public CreateSelectorOptions options() {
    return options;
  }

  /** Makes a selector of the state from one input. */
  public <S extends @Nullable Object, A extends @Nullable Object, R extends @Nullable Object>
      OutputSelector<S, R> createSelector(
          Function<? super S, ? extends A> input, Function<? super A, ? extends R> combiner) {
    return OutputSelector.of(Arrays.asList(input), Combiners.of(combiner), options);
  }

  /** Makes a selector of the state from two inputs. */
  public <
          S extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          R extends @Nullable Object>
      OutputSelector<S, R> createSelector(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          BiFunction<? super A, ? super B, ? extends R> combiner) {
    return OutputSelector.of(Arrays.asList(first, second), Combiners.of(combiner), options);
  }

  /** Makes a selector of the state from three inputs. */
  public <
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
    return OutputSelector.of(Arrays.asList(first, second, third), Combiners.of(combiner), options);
  }

  /** Makes a selector of the state from four inputs. */
  public <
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
    return OutputSelector.of(
        Arrays.asList(first, second, third, fourth), Combiners.of(combiner), options);
  }

  /** Makes a selector of the state from five inputs. */
  public <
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
    return OutputSelector.of(
        Arrays.asList(first, second, third, fourth, fifth), Combiners.of(combiner), options);
  }

  /** Makes a selector of the state from six inputs. */
  public <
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
    return OutputSelector.of(
        Arrays.asList(first, second, third, fourth, fifth, sixth), Combiners.of(combiner), options);
  }

  /** Makes a selector of the state from a list of inputs. */
  public <S extends @Nullable Object, T extends @Nullable Object, R extends @Nullable Object>
      OutputSelector<S, R> createSelector(
          List<? extends Function<? super S, ? extends T>> inputs,
          Function<? super List<T>, ? extends R> combiner) {
    return OutputSelector.of(inputs, Combiners.ofList(combiner), options);
  }

  /** Makes a selector of the state and a parameter from one input. */
  public <
          S extends @Nullable Object,
          P extends @Nullable Object,
          A extends @Nullable Object,
          R extends @Nullable Object>
      OutputBiSelector<S, P, R> createSelector(
          BiFunction<? super S, ? super P, ? extends A> input,
          Function<? super A, ? extends R> combiner) {
    return OutputBiSelector.of(Arrays.asList(input), Combiners.of(combiner), options);
  }

  /** Makes a selector of the state and a parameter from two inputs. */
  public <
          S extends @Nullable Object,
          P extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          R extends @Nullable Object>
      OutputBiSelector<S, P, R> createSelector(
          BiFunction<? super S, ? super P, ? extends A> first,
          BiFunction<? super S, ? super P, ? extends B> second,
          BiFunction<? super A, ? super B, ? extends R> combiner) {
    return OutputBiSelector.of(Arrays.asList(first, second), Combiners.of(combiner), options);
  }

  /** Makes a selector of the state and a parameter from three inputs. */
  public <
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
    return OutputBiSelector.of(
        Arrays.asList(first, second, third), Combiners.of(combiner), options);
  }

  /** Makes a selector of the state and a parameter from four inputs. */
  public <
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
    return OutputBiSelector.of(
        Arrays.asList(first, second, third, fourth), Combiners.of(combiner), options);
  }

  /** Makes a selector of the state and a parameter from five inputs. */
  public <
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
    return OutputBiSelector.of(
        Arrays.asList(first, second, third, fourth, fifth), Combiners.of(combiner), options);
  }

  /** Makes a selector of the state and a parameter from six inputs. */
  public <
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
    return OutputBiSelector.of(
        Arrays.asList(first, second, third, fourth, fifth, sixth), Combiners.of(combiner), options);
  }

  /** Makes a selector of the state and a parameter from a list of inputs. */
  public <
          S extends @Nullable Object,
          P extends @Nullable Object,
          T extends @Nullable Object,
          R extends @Nullable Object>
      OutputBiSelector<S, P, R> createSelectorWithParameter(
          List<? extends BiFunction<? super S, ? super P, ? extends T>> inputs,
          Function<? super List<T>, ? extends R> combiner) {
    return OutputBiSelector.of(inputs, Combiners.ofList(combiner), options);
  }
}
