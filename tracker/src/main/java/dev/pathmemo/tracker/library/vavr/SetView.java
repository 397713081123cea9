package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.library.api.CollectionReads;
import org.jspecify.annotations.Nullable;

/** The hand-written part of a view of a Vavr set. */
public abstract class SetView extends VavrView {
  protected SetView(CollectionReads reads) {
    super(reads);
  }

  public final boolean contains(@Nullable Object element) {
    return reads.contains(element);
  }

  /** The elements are hashed or sorted, so the original serves, with each one counted whole. */
  @Override
  final Object createCopy() {
    return reads.original();
  }
}
