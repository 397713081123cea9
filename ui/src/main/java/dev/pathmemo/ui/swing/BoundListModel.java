package dev.pathmemo.ui.swing;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.selectors.Store;
import dev.pathmemo.selectors.Subscription;
import dev.pathmemo.ui.rows.Feed;
import dev.pathmemo.ui.rows.Patch;
import java.util.List;
import java.util.function.Function;
import javax.swing.AbstractListModel;
import javax.swing.JList;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * A list model that shows a list of a store until it is closed. It follows the store as a {@link
 * BoundTableModel} does.
 *
 * @param <E> the rows
 */
@SuppressWarnings("serial")
public final class BoundListModel<E> extends AbstractListModel<E> implements Subscription {
  private final Binding<E> binding;

  private BoundListModel(Feed<?, E> feed) {
    binding = new Binding<>(feed);
  }

  /**
   * Makes a model and gives it to a list, whose selection, lead and scroll position then stay with
   * their rows. Selection events on the way are marked as adjusting. Call it on the event dispatch
   * thread.
   *
   * <p>A {@code JList} measures all its rows after any change, unless it has a {@linkplain
   * JList#setPrototypeCellValue prototype}.
   *
   * @param key tells which rows of two lists are versions of one, by {@code equals}
   * @throws IllegalStateException if two rows of the current list have one key
   */
  public static <S extends @Nullable Object, E> BoundListModel<E> bind(
      JList<E> list,
      Store<S> store,
      Function<? super S, ? extends List<? extends E>> selector,
      Function<? super E, ?> key) {
    requireNonNull(list, "list");
    BoundListModel<E> model =
        new BoundListModel<>(new Feed<S, E>(store, selector, key, SwingUtilities::invokeLater));
    list.setModel(model);
    model.binding.start(model, new Control.OfList(list), model::fire);
    return model;
  }

  /**
   * Makes a model alone. To a list, a row that moves is one removed and another inserted, so it
   * loses its selection unless you use {@link #bind}.
   *
   * @param key tells which rows of two lists are versions of one, by {@code equals}
   * @throws IllegalStateException if two rows of the current list have one key
   */
  public static <S extends @Nullable Object, E> BoundListModel<E> of(
      Store<S> store,
      Function<? super S, ? extends List<? extends E>> selector,
      Function<? super E, ?> key) {
    BoundListModel<E> model =
        new BoundListModel<>(new Feed<S, E>(store, selector, key, SwingUtilities::invokeLater));
    model.binding.start(model, null, model::fire);
    return model;
  }

  @Override
  public int getSize() {
    return binding.rows.size();
  }

  @Override
  public E getElementAt(int index) {
    return binding.rows.get(index);
  }

  /** Keeps the rows as they are, and parts the model from its store. Any thread may call it. */
  @Override
  public void close() {
    binding.close();
  }

  private void fire(Patch patch) {
    if (patch.isUpdate()) {
      fireContentsChanged(this, patch.newIndex(), patch.newEnd() - 1);
    } else if (patch.added() > 0) {
      fireIntervalAdded(this, patch.newIndex(), patch.newEnd() - 1);
    } else {
      fireIntervalRemoved(this, patch.newIndex(), patch.newIndex() + patch.removed() - 1);
    }
  }
}
