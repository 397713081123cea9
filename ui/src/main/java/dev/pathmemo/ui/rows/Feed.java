package dev.pathmemo.ui.rows;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.ListDiff;
import dev.pathmemo.selectors.Store;
import dev.pathmemo.selectors.Subscription;
import java.util.AbstractSequentialList;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Takes a store's latest list to the UI thread. It has at most one task there, and each task shows
 * one state, so that painting and input get their turn however fast the store changes.
 */
public final class Feed<S extends @Nullable Object, E> {
  private final Store<S> store;
  private final Function<? super S, ? extends List<? extends E>> selector;
  private final Function<? super E, ?> key;
  private final Executor uiThread;
  private final Keys<E> keys;

  /** Set until the task has ended, so that a listener's modal dialog cannot start another. */
  private final AtomicBoolean isBusy = new AtomicBoolean();

  private volatile @Nullable Consumer<Transition<E>> screen;
  private volatile Subscription subscription = () -> {};
  private volatile S seen;
  private List<? extends E> rows;

  /** Selects the first list on this thread, so that what is wrong with it is thrown. */
  public Feed(
      Store<S> store,
      Function<? super S, ? extends List<? extends E>> selector,
      Function<? super E, ?> key,
      Executor uiThread) {
    this.store = requireNonNull(store, "store");
    this.selector = requireNonNull(selector, "selector");
    this.key = requireNonNull(key, "key");
    this.uiThread = uiThread;
    seen = store.get();
    rows = select(seen);
    keys = new Keys<>(rows, key);
  }

  /** The list that the screen was given last, or is to start with. */
  public List<? extends E> rows() {
    return rows;
  }

  public void start(Consumer<Transition<E>> screen) {
    this.screen = screen;
    subscription = store.subscribeToLatest(state -> state, (old, now) -> wake(), Runnable::run);
  }

  public void close() {
    screen = null;
    subscription.close();
  }

  private void wake() {
    if (screen != null && store.get() != seen && isBusy.compareAndSet(false, true)) {
      try {
        uiThread.execute(this::showLatest);
      } catch (RuntimeException | Error e) {
        isBusy.set(false);
        throw e;
      }
    }
  }

  private void showLatest() {
    try {
      Consumer<Transition<E>> receiver = screen;
      if (receiver != null) {
        seen = store.get();
        show(select(seen), receiver);
      }
    } catch (RuntimeException e) {
      report(e);
    } finally {
      isBusy.set(false);
      wake();
    }
  }

  /** A control reads rows by index, which a linked list would make slow. */
  private List<? extends E> select(S state) {
    List<? extends E> list =
        requireNonNull(selector.apply(state), "The selector gave null. Return an empty list.");
    return list instanceof AbstractSequentialList<?> ? new ArrayList<>(list) : list;
  }

  private void show(List<? extends E> next, Consumer<Transition<E>> receiver) {
    if (next != rows) {
      ListDiff<E> diff = ListDiff.between(rows, next, key);
      List<ListDiff.Range<E>> ranges = diff.ranges();
      keys.follow(diff, ranges);
      Transition<E> transition = new Transition<>(rows, next, diff, ranges);
      rows = next;
      receiver.accept(transition);
    }
  }

  /** The store's error handler hears only of what its subscribers throw. */
  private void report(RuntimeException error) {
    store
        .subscribeToLatest(
            state -> state,
            (old, now) -> {
              throw error;
            },
            Runnable::run)
        .close();
  }
}
