package dev.pathmemo.ui.swing;

import dev.pathmemo.ui.rows.Patch;
import dev.pathmemo.ui.rows.Transition;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * The rows of a Swing model. A listener expects the model to be as its event leaves it, so during a
 * change they are the start of the new list and the rest of the old one. Nothing is copied.
 */
final class SteppedRows<E> {
  /** Each insertion or removal may cost a listener the whole list, so more are joined. */
  private static final int MOST_EVENTS = 64;

  private List<? extends E> start;
  private int startSize;
  private List<? extends E> rest = List.of();
  private int restFrom;

  SteppedRows(List<? extends E> rows) {
    start = rows;
    startSize = rows.size();
  }

  int size() {
    return startSize + rest.size() - restFrom;
  }

  E get(int index) {
    return Objects.checkIndex(index, size()) < startSize
        ? start.get(index)
        : rest.get(index - startSize + restFrom);
  }

  void show(Transition<E> transition, Consumer<Patch> fire) {
    RuntimeException failure = null;
    start = transition.after();
    rest = transition.before();
    try {
      for (Patch patch : joinedIfMany(transition)) {
        startSize = patch.newEnd();
        restFrom = patch.oldEnd();
        try {
          fire.accept(patch);
        } catch (RuntimeException e) {
          // Other listeners must still hear of the remaining patches.
          failure = failure == null ? e : failure;
        }
      }
    } finally {
      startSize = start.size();
      rest = List.of();
      restFrom = 0;
    }
    if (failure != null) {
      throw failure;
    }
  }

  private static List<Patch> joinedIfMany(Transition<?> transition) {
    List<Patch> patches = transition.patches();
    if (patches.size() <= MOST_EVENTS) {
      return patches;
    }
    int from = patches.get(0).oldIndex();
    Patch last = patches.get(patches.size() - 1);
    int removed = last.oldEnd() - from;
    int added = last.newEnd() - from;
    return transition.onlyUpdates()
        ? List.of(new Patch(from, removed, from, added))
        : List.of(new Patch(from, removed, from, 0), new Patch(last.oldEnd(), 0, from, added));
  }
}
