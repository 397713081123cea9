package dev.pathmemo.ui.fx;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.selectors.Store;
import dev.pathmemo.selectors.Subscription;
import dev.pathmemo.ui.rows.Feed;
import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/**
 * A read-only observable list that shows a list of a store until it is closed.
 *
 * <p>It starts with the current list. After that the selector runs on the JavaFX thread, and
 * listeners get one change there, made of ranges. States that come while that thread is busy are
 * skipped. If the selector throws or two rows have one key, the rows stay as they are, and the
 * store's error handler is told.
 *
 * @param <E> the rows
 */
public final class BoundList<E> extends AbstractList<E>
    implements ObservableList<E>, RandomAccess, Subscription {
  private final Binding<E> binding;
  private volatile @Nullable Feed<?, E> feed;

  private BoundList(Feed<?, E> feed) {
    this.feed = feed;
    binding = new Binding<>(this, feed.rows());
  }

  /**
   * Makes a list and gives it to a table, whose selection, focus and scroll position then stay with
   * their rows. Call it on the JavaFX thread.
   *
   * @param key tells which rows of two lists are versions of one, by {@code equals}
   * @throws IllegalStateException if two rows of the current list have one key
   */
  public static <S extends @Nullable Object, E> BoundList<E> bind(
      TableView<E> table,
      Store<S> store,
      Function<? super S, ? extends List<? extends E>> selector,
      Function<? super E, ?> key) {
    return start(new Control.OfTable<>(requireNonNull(table, "table")), store, selector, key);
  }

  /** As {@link #bind(TableView, Store, Function, Function)}, for a list view. */
  public static <S extends @Nullable Object, E> BoundList<E> bind(
      ListView<E> view,
      Store<S> store,
      Function<? super S, ? extends List<? extends E>> selector,
      Function<? super E, ?> key) {
    return start(new Control.OfList<>(requireNonNull(view, "view")), store, selector, key);
  }

  /**
   * Makes a list alone. A row that changes is announced as replaced, and one that moves as removed
   * and added, so a control loses its selection unless you use {@code bind}.
   *
   * @param key tells which rows of two lists are versions of one, by {@code equals}
   * @throws IllegalStateException if two rows of the current list have one key
   */
  public static <S extends @Nullable Object, E> BoundList<E> of(
      Store<S> store,
      Function<? super S, ? extends List<? extends E>> selector,
      Function<? super E, ?> key) {
    return start(null, store, selector, key);
  }

  private static <S extends @Nullable Object, E> BoundList<E> start(
      @Nullable Control<E> control,
      Store<S> store,
      Function<? super S, ? extends List<? extends E>> selector,
      Function<? super E, ?> key) {
    Feed<S, E> feed = new Feed<>(store, selector, key, Platform::runLater);
    BoundList<E> list = new BoundList<>(feed);
    if (control != null) {
      list.binding.attach(control);
    }
    feed.start(
        transition -> {
          list.modCount++;
          list.binding.show(transition);
        });
    return list;
  }

  /** Keeps the rows as they are, and parts the list from its store. Any thread may call it. */
  @Override
  public void close() {
    Feed<?, E> open = feed;
    feed = null;
    if (open != null) {
      open.close();
    }
  }

  @Override
  public E get(int index) {
    return binding.get(index);
  }

  @Override
  public int size() {
    return binding.size();
  }

  @Override
  public void addListener(InvalidationListener listener) {
    binding.listeners.add(listener);
  }

  @Override
  public void addListener(ListChangeListener<? super E> listener) {
    binding.add(listener);
  }

  @Override
  public void removeListener(InvalidationListener listener) {
    binding.listeners.remove(listener);
  }

  @Override
  public void removeListener(ListChangeListener<? super E> listener) {
    binding.remove(listener);
  }

  @Override
  public void add(int index, E row) {
    throw readOnly();
  }

  @Override
  public E set(int index, E row) {
    throw readOnly();
  }

  @Override
  public E remove(int index) {
    throw readOnly();
  }

  @Override
  public void remove(int from, int to) {
    throw readOnly();
  }

  @Override
  @SafeVarargs
  public final boolean addAll(E... rows) {
    throw readOnly();
  }

  @Override
  @SafeVarargs
  public final boolean setAll(E... rows) {
    throw readOnly();
  }

  @Override
  public boolean setAll(Collection<? extends E> rows) {
    throw readOnly();
  }

  @Override
  @SafeVarargs
  public final boolean removeAll(E... rows) {
    throw readOnly();
  }

  @Override
  @SafeVarargs
  public final boolean retainAll(E... rows) {
    throw readOnly();
  }

  private static UnsupportedOperationException readOnly() {
    return new UnsupportedOperationException("This list shows a store. Update the store instead.");
  }
}
