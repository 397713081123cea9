package dev.pathmemo.ui.swing;

import dev.pathmemo.ui.rows.Feed;
import dev.pathmemo.ui.rows.Patch;
import dev.pathmemo.ui.rows.Transition;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps the rows of a model up to date, and the user's place in its control. */
final class Binding<E> {
  final SteppedRows<E> rows;
  private volatile @Nullable Feed<?, E> feed;

  Binding(Feed<?, E> feed) {
    this.feed = feed;
    rows = new SteppedRows<>(feed.rows());
  }

  void start(Object model, @Nullable Control control, Consumer<Patch> fire) {
    Objects.requireNonNull(feed)
        .start(
            transition -> {
              if (control == null
                  || control.model() != model
                  || (transition.onlyUpdates() && !control.isSorted())) {
                rows.show(transition, fire);
              } else {
                showIn(control, transition, fire);
              }
            });
  }

  void close() {
    Feed<?, E> open = feed;
    feed = null;
    if (open != null) {
      open.close();
    }
  }

  private void showIn(Control control, Transition<E> transition, Consumer<Patch> fire) {
    KeptScroll scroll = KeptScroll.of(control, transition);
    KeptSelection selection = new KeptSelection(control);
    try {
      rows.show(transition, fire);
      if (scroll != null) {
        scroll.restore();
      }
    } finally {
      selection.restore(transition);
    }
  }
}
