package dev.pathmemo.selectors.store;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives a listener the selection of whichever state is the latest when its executor gets to it. */
public final class LatestToListener<S extends @Nullable Object, R extends @Nullable Object>
    extends Deliverer {
  private final History<S> history;
  private final Changes<S, R> changes;
  private final Consumer<R> listener;

  /**
   * Two wake-ups may find one state, and a plain function would then give a new instance for it.
   */
  private @Nullable Object seen = this;

  public LatestToListener(
      History<S> history,
      Changes<S, R> changes,
      Consumer<R> listener,
      Executor executor,
      Consumer<Throwable> errorHandler,
      List<Deliverer> registry) {
    super(executor, errorHandler, registry);
    this.history = history;
    this.changes = changes;
    this.listener = listener;
    this.receiver = listener;
  }

  @Override
  boolean deliver(boolean once) {
    Version<S> version = history.newest();
    S latest = version.state();
    lineage = version.lineage();
    if (!isClosed() && latest != seen) {
      seen = latest;
      try {
        changes.offer(latest, listener);
      } catch (Throwable e) {
        report(e);
      }
    }
    return true;
  }
}
