package dev.pathmemo.incremental;

import dev.pathmemo.incremental.operator.Plan;
import dev.pathmemo.selectors.Explanation;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.SelectorStats;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a terminal gives inside {@code groupBy}: a description, which only that can run. */
record GroupView<S extends @Nullable Object, R extends @Nullable Object>(Supplier<Plan> planner)
    implements Selector<S, R> {
  @Override
  public R apply(S state) {
    throw refusal();
  }

  @Override
  public void clear() {
    throw refusal();
  }

  @Override
  public Explanation explain() {
    throw refusal();
  }

  @Override
  public SelectorStats stats() {
    throw refusal();
  }

  @Override
  public String name() {
    return "the view of each group";
  }

  private static IllegalStateException refusal() {
    return new IllegalStateException(
        "This only describes the view of each group. Use the selector that groupBy returns.");
  }
}
