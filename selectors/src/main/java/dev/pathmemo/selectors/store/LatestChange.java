package dev.pathmemo.selectors.store;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives a {@link Flow.Subscriber} the latest selection whenever it has demand. */
public final class LatestChange<S extends @Nullable Object, R> extends Deliverer
    implements Flow.Subscription {
  private final History<S> history;
  private final Changes<S, R> changes;
  private final Flow.Subscriber<? super R> subscriber;
  private final AtomicLong demand = new AtomicLong();
  private volatile @Nullable Throwable badRequest;

  public LatestChange(
      History<S> history,
      Changes<S, R> changes,
      Flow.Subscriber<? super R> subscriber,
      Executor executor,
      Consumer<Throwable> errorHandler,
      List<Deliverer> registry) {
    super(executor, errorHandler, registry);
    this.history = history;
    this.receiver = subscriber;
    this.changes = changes;
    this.subscriber = Objects.requireNonNull(subscriber, "subscriber");
  }

  @Override
  public void request(long count) {
    if (count <= 0) {
      badRequest =
          new IllegalArgumentException(
              "Requested "
                  + count
                  + " items. A non-positive request is not allowed: ask for 1 or more.");
    } else {
      demand.accumulateAndGet(count, (sum, more) -> sum + more < 0 ? Long.MAX_VALUE : sum + more);
    }
    wake();
  }

  @Override
  public void cancel() {
    close();
  }

  @Override
  boolean deliver(boolean once) {
    Throwable bad = badRequest;
    if (bad != null) {
      fail(bad);
    } else if (!isClosed() && demand.get() > 0) {
      try {
        Version<S> version = history.newest();
        lineage = version.lineage();
        changes.offer(version.state(), this::send);
      } catch (Throwable e) {
        fail(e);
      }
    }
    return true;
  }

  @Override
  void refused(Throwable refusal) {
    fail(refusal);
  }

  private void send(@Nullable R selection) {
    Objects.requireNonNull(
        selection,
        "The selector gave null, which a Flow cannot carry. Select an Optional instead.");
    demand.decrementAndGet();
    signal(() -> subscriber.onNext(selection));
  }

  private void fail(Throwable error) {
    if (!isClosed()) {
      close();
      signal(() -> subscriber.onError(error));
    }
  }

  /** A subscriber that throws has broken its contract, and gets no more signals. */
  private void signal(Runnable signal) {
    try {
      signal.run();
    } catch (Throwable e) {
      close();
      errorHandler.accept(e);
    }
  }
}
