package dev.pathmemo.ui.fx;

import dev.pathmemo.ui.rows.Patch;
import dev.pathmemo.ui.rows.Transition;
import java.util.List;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.FocusModel;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionModel;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the rows of a list up to date, and the user's place in its control.
 *
 * <p>JavaFX's selection and focus models cannot follow a key. Told that any row was replaced, a
 * table's search the whole list and clear the selection, which the application's listeners hear. So
 * those of the bound control are told only that the size has changed, and are then moved through
 * their public methods. All other listeners get the true change.
 *
 * <p>Nothing depends on recognizing the models but that quiet: one that gets the true change is put
 * right afterwards.
 */
final class Binding<E> {
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private static final List<Patch> NO_ROWS = List.of(new Patch(0, 0, 0, 0));

  final Listeners<E> listeners = new Listeners<>();
  private final Listeners<E> models = new Listeners<>();
  private final ObservableList<E> list;
  private List<? extends E> rows;
  private @Nullable Control<E> control;
  private boolean isAttaching;
  private @Nullable Object quietSelection;
  private @Nullable Object quietFocus;

  /** Told a new size, a table selects its old index again. It must find the same row there. */
  private int pinnedIndex = -1;

  private List<? extends E> pinnedRows = List.of();

  Binding(ObservableList<E> list, List<? extends E> rows) {
    this.list = list;
    this.rows = rows;
  }

  int size() {
    return rows.size();
  }

  E get(int index) {
    return (index == pinnedIndex ? pinnedRows : rows).get(index);
  }

  void attach(Control<E> control) {
    this.control = control;
    isAttaching = true;
    try {
      control.items().set(list);
    } finally {
      isAttaching = false;
    }
  }

  void add(ListChangeListener<? super E> listener) {
    Class<?> caller = isAttaching ? caller() : Object.class;
    if (control != null && SelectionModel.class.isAssignableFrom(caller)) {
      quietSelection = control.selection();
      models.add(listener);
    } else if (control != null && FocusModel.class.isAssignableFrom(caller)) {
      quietFocus = control.focusModel();
      models.add(listener);
    } else {
      listeners.add(listener);
    }
  }

  void remove(ListChangeListener<? super E> listener) {
    listeners.remove(listener);
    models.remove(listener);
  }

  void show(Transition<E> transition) {
    if (transition.patches().isEmpty()) {
      rows = transition.after();
    } else if (control == null || control.items().get() != list) {
      rows = transition.after();
      listeners.fire(new PatchChange<>(list, transition.before(), transition.patches()));
    } else {
      showIn(control, transition);
    }
  }

  private void showIn(Control<E> control, Transition<E> transition) {
    KeptScroll scroll = transition.onlyUpdates() ? null : KeptScroll.of(control, transition);
    if (scroll == null) {
      showKeepingSelection(control, transition);
    } else {
      scroll.keepThrough(() -> showKeepingSelection(control, transition));
    }
  }

  private void showKeepingSelection(Control<E> control, Transition<E> transition) {
    KeptSelection<E> selection = new KeptSelection<>(control, transition);
    boolean isQuiet = control.selection() == quietSelection && control.focusModel() == quietFocus;
    rows = transition.after();
    if (rows.size() != transition.before().size()) {
      tellSize(control.selection(), transition.before());
    }
    // As in any JavaFX list, the selection is up to date when other listeners hear.
    if (isQuiet) {
      selection.restore();
    }
    listeners.fire(new PatchChange<>(list, transition.before(), transition.patches()));
    if (!isQuiet) {
      selection.restore();
    }
    selection.restoreAnchor();
  }

  private void tellSize(@Nullable MultipleSelectionModel<E> selection, List<? extends E> before) {
    pinnedIndex = selection == null ? -1 : selection.getSelectedIndex();
    pinnedRows = before;
    try {
      models.fire(new PatchChange<>(list, before, NO_ROWS));
    } finally {
      pinnedIndex = -1;
      pinnedRows = List.of();
    }
  }

  private static Class<?> caller() {
    return STACK.walk(
        frames ->
            frames
                .<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                .filter(type -> type != Binding.class && type != BoundList.class)
                .findFirst()
                .orElse(Object.class));
  }
}
