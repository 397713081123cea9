package dev.pathmemo.tracker.library.jdk;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.standin.Handle;
import java.io.Serializable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set that records membership tests and iteration. */
@SuppressWarnings("serial")
public class SetView extends ElementsView.OfSet implements Serializable {
  protected SetView(CollectionReads reads) {
    super(reads, (Set<?>) reads.original());
  }

  @Override
  @SuppressWarnings("IdentifierName")
  public Handle pathmemo$handle() {
    return reads;
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return reads.contains(element);
  }
}
