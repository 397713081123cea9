package dev.pathmemo.reselect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A selector of the state and a parameter, made by {@link Reselect}. It can be the input of
 * another.
 */
public final class OutputBiSelector<
        S extends @Nullable Object, P extends @Nullable Object, R extends @Nullable Object>
    extends OutputSelectorFields<R> implements BiFunction<S, P, R> {
  private final List<BiFunction<? super S, ? super P, ?>> dependencies;

  OutputBiSelector(
      List<BiFunction<? super S, ? super P, ?>> dependencies, Definition<R> definition) {
    super(definition);
    this.dependencies = dependencies;
  }

  static <S extends @Nullable Object, P extends @Nullable Object, R extends @Nullable Object>
      OutputBiSelector<S, P, R> of(
          List<? extends BiFunction<? super S, ? super P, ?>> inputs,
          Function<List<?>, R> combiner,
          CreateSelectorOptions options) {
    List<BiFunction<? super S, ? super P, ?>> dependencies = Definition.checkedInputs(inputs);
    List<Function<List<?>, @Nullable Object>> untyped = new ArrayList<>();
    for (BiFunction<? super S, ? super P, ?> input : dependencies) {
      untyped.add(a -> input.apply(ArgumentLists.<S>at(a, 0), ArgumentLists.<P>at(a, 1)));
    }
    return new OutputBiSelector<>(dependencies, new Definition<>(untyped, combiner, options));
  }

  @Override
  public R apply(S state, P parameter) {
    return cache().resultFor(new @Nullable Object[] {state, parameter});
  }

  /** The input selectors, in order. */
  public List<BiFunction<? super S, ? super P, ?>> dependencies() {
    return dependencies;
  }
}
