package dev.pathmemo.selectors.store;

import dev.pathmemo.tracker.caching.Inputs;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Passes on the selections that differ from the one before. For one thread at a time. */
public final class Changes<S extends @Nullable Object, R extends @Nullable Object> {
  private static final Object NOTHING = new Object();

  private final Function<? super S, ? extends R> selector;
  private @Nullable Object last = NOTHING;

  public Changes(Function<? super S, ? extends R> selector) {
    this.selector = Objects.requireNonNull(selector, "selector");
  }

  void offer(S state, Consumer<? super R> receiver) {
    R selection = selector.apply(state);
    if (!Inputs.same(last, selection)) {
      last = selection;
      receiver.accept(selection);
    }
  }
}
