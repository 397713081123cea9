package dev.pathmemo.tracker.view;

import dev.pathmemo.tracker.recording.CollectionNode;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Iterates over an original, and records each position that it hands out. */
final class RecordingIterator implements Iterator<@Nullable Object> {
  /** Records one position, and returns what the function gets for it. */
  interface Position {
    @Nullable Object present(int position, @Nullable Object element);
  }

  private final CollectionNode node;
  private final Iterator<?> original;
  private final Position position;
  private int next;

  RecordingIterator(CollectionNode node, Iterator<?> original, Position position) {
    this.node = node;
    this.original = original;
    this.position = position;
    int unused = node.size();
  }

  @Override
  public boolean hasNext() {
    return original.hasNext();
  }

  @Override
  public @Nullable Object next() {
    Object element = original.next();
    return position.present(next++, element);
  }

  @Override
  public void remove() {
    node.release();
    original.remove();
  }
}
