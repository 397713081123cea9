package dev.pathmemo.ui.swing;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.selectors.Store;
import dev.pathmemo.selectors.Subscription;
import dev.pathmemo.ui.rows.Feed;
import dev.pathmemo.ui.rows.Patch;
import java.util.List;
import java.util.function.Function;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import org.jspecify.annotations.Nullable;

/**
 * A read-only table model that shows a list of a store until it is closed.
 *
 * <p>It starts with the current list. After that the selector runs, and changes are announced in
 * ranges, on the event dispatch thread. States that come while that is busy are skipped. If the
 * selector throws or two rows have one key, the rows stay as they are, and the store's error
 * handler is told.
 *
 * @param <E> the rows
 */
@SuppressWarnings("serial")
public final class BoundTableModel<E> extends AbstractTableModel implements Subscription {
  private final List<Column<? super E>> columns;
  private final Binding<E> binding;

  private BoundTableModel(Feed<?, E> feed, List<? extends Column<? super E>> columns) {
    this.columns = List.copyOf(requireNonNull(columns, "columns"));
    binding = new Binding<>(feed);
  }

  /**
   * Makes a model and gives it to a table, whose selection, lead and scroll position then stay with
   * their rows. Selection events on the way are marked as adjusting. Call it on the event dispatch
   * thread.
   *
   * @param key tells which rows of two lists are versions of one, by {@code equals}
   * @throws IllegalStateException if two rows of the current list have one key
   */
  public static <S extends @Nullable Object, E> BoundTableModel<E> bind(
      JTable table,
      Store<S> store,
      Function<? super S, ? extends List<? extends E>> selector,
      Function<? super E, ?> key,
      List<? extends Column<? super E>> columns) {
    requireNonNull(table, "table");
    BoundTableModel<E> model =
        new BoundTableModel<>(
            new Feed<S, E>(store, selector, key, SwingUtilities::invokeLater), columns);
    table.setModel(model);
    model.binding.start(model, new Control.OfTable(table), model::fire);
    return model;
  }

  /**
   * Makes a model alone. To a table, a row that moves is one removed and another inserted, so it
   * loses its selection unless you use {@link #bind}.
   *
   * @param key tells which rows of two lists are versions of one, by {@code equals}
   * @throws IllegalStateException if two rows of the current list have one key
   */
  public static <S extends @Nullable Object, E> BoundTableModel<E> of(
      Store<S> store,
      Function<? super S, ? extends List<? extends E>> selector,
      Function<? super E, ?> key,
      List<? extends Column<? super E>> columns) {
    BoundTableModel<E> model =
        new BoundTableModel<>(
            new Feed<S, E>(store, selector, key, SwingUtilities::invokeLater), columns);
    model.binding.start(model, null, model::fire);
    return model;
  }

  /** Returns the row at an index of the model. */
  public E getRow(int index) {
    return binding.rows.get(index);
  }

  @Override
  public int getRowCount() {
    return binding.rows.size();
  }

  @Override
  public int getColumnCount() {
    return columns.size();
  }

  @Override
  public String getColumnName(int column) {
    return columns.get(column).name;
  }

  @Override
  public Class<?> getColumnClass(int column) {
    return columns.get(column).type;
  }

  @Override
  public @Nullable Object getValueAt(int row, int column) {
    return columns.get(column).value.apply(getRow(row));
  }

  /** Keeps the rows as they are, and parts the model from its store. Any thread may call it. */
  @Override
  public void close() {
    binding.close();
  }

  private void fire(Patch patch) {
    if (patch.isUpdate()) {
      fireTableRowsUpdated(patch.newIndex(), patch.newEnd() - 1);
    } else if (patch.added() > 0) {
      fireTableRowsInserted(patch.newIndex(), patch.newEnd() - 1);
    } else {
      fireTableRowsDeleted(patch.newIndex(), patch.newIndex() + patch.removed() - 1);
    }
  }
}
