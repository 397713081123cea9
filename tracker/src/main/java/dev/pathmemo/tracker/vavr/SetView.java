package dev.pathmemo.tracker.vavr;

import dev.pathmemo.tracker.recording.CollectionNode;
import org.jspecify.annotations.Nullable;

/** The hand-written part of a view of a Vavr set. */
public abstract class SetView extends VavrView {
  protected SetView(CollectionNode node) {
    super(node);
  }

  public final boolean contains(@Nullable Object element) {
    return node.contains(element);
  }

  /** The elements are hashed or sorted, so the original serves, with each one counted whole. */
  @Override
  final Object createMirror() {
    return node.original();
  }
}
