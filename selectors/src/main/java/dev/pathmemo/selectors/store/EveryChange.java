package dev.pathmemo.selectors.store;

import dev.pathmemo.selectors.store.History.Link;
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

  /** The link before the next one to look at. Dropped on closing, as it leads to all later ones. */
  private volatile @Nullable Link<S> seen;

  private final History<S> history;

  public EveryChange(
      History<S> history,
      Changes<S, R> changes,
      Consumer<? super R> listener,
      Executor executor,
      Consumer<Throwable> errorHandler,
      List<Deliverer> registry) {
    super(executor, errorHandler, registry);
    this.changes = changes;
    this.listener = Objects.requireNonNull(listener, "listener");
    this.receiver = listener;
    this.history = history;
    Link<S> first = history.lastLink();
    Link<S> beforeFirst = new Link<>(first.version);
    beforeFirst.next.set(first);
    this.seen = beforeFirst;
    reach(first.version.number() - 1);
  }

  @Override
  boolean deliver(boolean once) {
    long own = history.newest().number();
    for (Link<S> next = seen; next != null && !isClosed() && (next = next.next.get()) != null; ) {
      if (once && next.version.number() > own) {
        break;
      }
      if (isRelieved(own)) {
        return false;
      }
      seen = next;
      reach(next.version.number());
      lineage = next.version.lineage();
      try {
        changes.offer(next.version.state(), listener);
      } catch (Throwable e) {
        report(e);
      }
    }
    if (isClosed()) {
      seen = null;
    }
    return true;
  }

  @Override
  void closed() {
    seen = null;
  }
}
