package dev.pathmemo.reselect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A selector of the state, made by {@link Reselect}. It can be the input of another. */
public final class OutputSelector<S extends @Nullable Object, R extends @Nullable Object>
    extends OutputSelectorFields<R> implements Function<S, R> {
  private final List<Function<? super S, ?>> dependencies;

  OutputSelector(List<Function<? super S, ?>> dependencies, Definition<R> definition) {
    super(definition);
    this.dependencies = dependencies;
  }

  static <S extends @Nullable Object, R extends @Nullable Object> OutputSelector<S, R> of(
      List<? extends Function<? super S, ?>> inputs,
      Function<List<?>, R> combiner,
      CreateSelectorOptions options) {
    List<Function<? super S, ?>> dependencies = Definition.checkedInputs(inputs);
    List<Function<List<?>, @Nullable Object>> untyped = new ArrayList<>();
    dependencies.forEach(input -> untyped.add(a -> input.apply(ArgumentLists.<S>at(a, 0))));
    return new OutputSelector<>(dependencies, new Definition<>(untyped, combiner, options));
  }

  @Override
  public R apply(S state) {
    return cache().resultFor(new @Nullable Object[] {state});
  }

  /** The input selectors, in order. */
  public List<Function<? super S, ?>> dependencies() {
    return dependencies;
  }
}
