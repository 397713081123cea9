package dev.pathmemo.selectors.store;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives a listener the value before with each new one. For one thread at a time. */
public final class WithPrevious<R extends @Nullable Object> implements Consumer<R> {
  private final BiConsumer<? super @Nullable R, ? super R> listener;
  private @Nullable R previous;

  public WithPrevious(BiConsumer<? super @Nullable R, ? super R> listener) {
    this.listener = Objects.requireNonNull(listener, "listener");
  }

  @Override
  public void accept(R value) {
    R before = previous;
    previous = value;
    listener.accept(before, value);
  }

  @Override
  public String toString() {
    return listener.toString();
  }
}
