package dev.pathmemo.selectors.store;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes a listener through every state of a store, in order. */
public final class EveryChange<S extends @Nullable Object, R extends @Nullable Object>
    extends Deliverer {
  private final Changes<S, R> changes;
  private final Consumer<? super R> listener;

  /**
   * The version before the next one to look at. Dropped on closing, as it leads to all later ones.
   */
  private volatile @Nullable Version<S> seen;

  private volatile long reached;

  public EveryChange(
      Version<S> first,
      Changes<S, R> changes,
      Consumer<? super R> listener,
      Executor executor,
      Consumer<Throwable> errorHandler,
      List<Deliverer> registry) {
    super(executor, errorHandler, registry);
    this.changes = changes;
    this.listener = Objects.requireNonNull(listener, "listener");
    Version<S> beforeFirst = new Version<>(first.state);
    beforeFirst.next.set(first);
    this.seen = beforeFirst;
    this.reached = first.number - 1;
    this.receiver = listener;
  }

  @Override
  boolean deliver() {
    for (Version<S> next = seen;
        next != null && !isClosed() && (next = next.next.get()) != null; ) {
      seen = next;
      reached = next.number;
      depth = next.depth;
      try {
        changes.offer(next.state, listener);
      } catch (Throwable e) {
        errorHandler.accept(e);
      }
    }
    if (isClosed()) {
      seen = null;
    }
    return true;
  }

  @Override
  long reached() {
    return reached;
  }

  @Override
  void closed() {
    seen = null;
  }
}
