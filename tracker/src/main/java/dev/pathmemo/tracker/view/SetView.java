package dev.pathmemo.tracker.view;

import dev.pathmemo.tracker.recording.CollectionNode;
import dev.pathmemo.tracker.standin.Handle;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set that records membership tests and iteration. */
@SuppressWarnings("serial")
final class SetView extends ElementsView.OfSet implements CollectionImitation {
  SetView(CollectionNode node) {
    super(node, (Set<?>) node.original());
  }

  @Override
  public CollectionNode node() {
    return node;
  }

  @Override
  @SuppressWarnings("IdentifierName")
  public Handle pathmemo$handle() {
    return node;
  }

  @Override
  @Nullable Object present(int position, @Nullable Object element) {
    return node.element(position, element);
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return node.contains(element);
  }

  private Object writeReplace() {
    return node.release();
  }
}
