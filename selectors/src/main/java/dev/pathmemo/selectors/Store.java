package dev.pathmemo.selectors;

import dev.pathmemo.selectors.store.BackPressure;
import dev.pathmemo.selectors.store.Changes;
import dev.pathmemo.selectors.store.Deliverer;
import dev.pathmemo.selectors.store.EveryChange;
import dev.pathmemo.selectors.store.History;
import dev.pathmemo.selectors.store.LatestChange;
import dev.pathmemo.selectors.store.LatestToListener;
import dev.pathmemo.selectors.store.Lineage;
import dev.pathmemo.selectors.store.Rounds;
import dev.pathmemo.selectors.store.Version;
import dev.pathmemo.selectors.store.WithPrevious;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Holds an immutable state, and tells listeners when what they selected of it changes. Safe to
 * share between threads; it never runs user code under a lock.
 *
 * <p>Selectors do not need it: they are plain functions, and work with any store.
 */
public final class Store<S extends @Nullable Object> {
  private final History<S> history;
  private final Consumer<Throwable> errorHandler;
  private final List<Deliverer> deliverers = new CopyOnWriteArrayList<>();
  private final Rounds<S> rounds;
  private final ThreadLocal<boolean[]> isChanging = ThreadLocal.withInitial(() -> new boolean[1]);

  private Store(S initial, Consumer<? super Throwable> errorHandler) {
    this.history = new History<>(initial);
    this.errorHandler =
        error -> {
          try {
            errorHandler.accept(error);
          } catch (Throwable again) {
            log(again);
          }
        };
    this.rounds = new Rounds<>(history, this.errorHandler, deliverers);
  }

  /** Makes a store that logs whatever a listener or selector throws. */
  public static <S extends @Nullable Object> Store<S> of(S initial) {
    return new Store<>(initial, Store::log);
  }

  /** Makes a store that passes whatever a listener, selector or executor throws to a handler. */
  public static <S extends @Nullable Object> Store<S> of(
      S initial, Consumer<? super Throwable> errorHandler) {
    return new Store<>(initial, Objects.requireNonNull(errorHandler, "errorHandler"));
  }

  /** Returns the current state. */
  public S get() {
    return history.newest().state();
  }

  /**
   * Replaces the state atomically, and then tells the subscribers. A listener may call this too.
   *
   * <p>While a subscriber has yet to hear of 1,024 states, this waits for it, unless it is called
   * by that very listener. So do not hold a lock that a listener needs.
   *
   * @param change must be pure: if another thread updates first, it is applied again. If it throws,
   *     the state stays as it was.
   * @return the state that this update produced
   * @throws IllegalStateException if it is called inside a change of this store, by a listener when
   *     250,000 states have come of one update, or by a thread that cannot wait for a subscriber
   *     which is 500,000 states behind. The state then stays as it was.
   */
  public S update(UnaryOperator<S> change) {
    Objects.requireNonNull(change, "change");
    boolean[] isInside = isChanging.get();
    if (isInside[0]) {
      throw new IllegalStateException(
          "update was called inside another update of the same store. Return one state with both changes, or update again afterwards.");
    }
    Lineage lineage = null;
    while (true) {
      Version<S> current = history.newest();
      S state;
      isInside[0] = true;
      try {
        state = change.apply(current.state());
      } finally {
        isInside[0] = false;
      }
      if (state == current.state()) {
        return state;
      }
      lineage = lineage == null ? Lineage.ofNextUpdate() : lineage;
      BackPressure.admit(current.number(), deliverers);
      if (history.append(current, state, lineage)) {
        deliverers.forEach(Deliverer::wake);
        return state;
      }
    }
  }

  /**
   * Gives a listener the current selection, and then each changed one, in order and one at a time.
   * A selection has changed if it is another instance, or for a string, number or other plain
   * value, if it is not equal.
   *
   * <p>The selector and the listener run on a thread that is updating the store or subscribing to
   * it: usually before {@code update} returns, but if a listener is busy, right after it is done.
   * If one throws, the subscription and all others go on.
   *
   * <p>Subscribers without an executor hear of each state in the order of subscription, before any
   * of them hears of the next. So a listener can close a later subscription before its selector
   * sees the state.
   *
   * <p>The first call comes before this method returns, even while another thread is still telling
   * of earlier states. Only a subscriber that such a listener adds waits for its turn, if earlier
   * ones have yet to hear of the current state.
   */
  public <R extends @Nullable Object> Subscription subscribe(
      Function<? super S, ? extends R> selector, Consumer<? super R> listener) {
    return rounds.add(new Changes<S, R>(selector), listener)::run;
  }

  /**
   * As {@link #subscribe(Function, Consumer)}, with the selector and the listener run by an
   * executor, and in no order with other subscribers. If the executor refuses, the error is
   * reported and the next update tries again; if it has been shut down, the subscription ends.
   */
  public <R extends @Nullable Object> Subscription subscribe(
      Function<? super S, ? extends R> selector, Consumer<? super R> listener, Executor executor) {
    Deliverer deliverer =
        new EveryChange<>(
            history, new Changes<S, R>(selector), listener, executor, errorHandler, deliverers);
    deliverer.start(() -> {});
    return deliverer::close;
  }

  /**
   * As {@link #subscribe(Function, Consumer)}, for a listener that also needs the selection before.
   *
   * @param listener takes the previous selection, which is null the first time, and the new one
   */
  public <R extends @Nullable Object> Subscription subscribeWithPrevious(
      Function<? super S, ? extends R> selector,
      BiConsumer<? super @Nullable R, ? super R> listener) {
    return subscribe(selector, new WithPrevious<R>(listener));
  }

  /**
   * Gives a listener only the latest selection: states that come while the executor is busy are
   * skipped, and the selector does not run for them. Otherwise it is as {@link #subscribe(Function,
   * Consumer, Executor)}.
   *
   * @param listener takes the selection that it was given last, which is null the first time, and
   *     the new one
   */
  public <R extends @Nullable Object> Subscription subscribeToLatest(
      Function<? super S, ? extends R> selector,
      BiConsumer<? super @Nullable R, ? super R> listener,
      Executor executor) {
    Deliverer deliverer =
        new LatestToListener<>(
            history,
            new Changes<S, R>(selector),
            new WithPrevious<R>(listener),
            executor,
            errorHandler,
            deliverers);
    deliverer.start(() -> {});
    return deliverer::close;
  }

  /** As {@link #publisher(Function, Executor)}, on the common fork-join pool. */
  public <R> Flow.Publisher<R> publisher(Function<? super S, ? extends R> selector) {
    return publisher(selector, ForkJoinPool.commonPool());
  }

  /**
   * Offers a selection as a stream that never completes. Whenever a subscriber has demand, it gets
   * the current selection if that has changed, so a slow one skips to the latest and nothing queues
   * up. If the selector throws or gives null, or the executor refuses, the subscriber gets {@code
   * onError}.
   */
  public <R> Flow.Publisher<R> publisher(
      Function<? super S, ? extends R> selector, Executor executor) {
    Objects.requireNonNull(selector, "selector");
    Objects.requireNonNull(executor, "executor");
    return subscriber -> {
      LatestChange<S, R> deliverer =
          new LatestChange<>(
              history, new Changes<S, R>(selector), subscriber, executor, errorHandler, deliverers);
      deliverer.start(() -> subscriber.onSubscribe(deliverer));
    };
  }

  private static void log(Throwable error) {
    try {
      System.getLogger("dev.pathmemo")
          .log(System.Logger.Level.ERROR, "A subscriber of a store failed.", error);
    } catch (Throwable noRoomToLog) {
      // The other subscribers must still hear.
    }
  }
}
