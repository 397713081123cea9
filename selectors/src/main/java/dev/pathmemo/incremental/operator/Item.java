package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Marked;
import org.jspecify.annotations.Nullable;

/**
 * The place of a row in an {@link Ordered}: by its mark, then its key, then its label. It does not
 * hold the row, so that a row can change in its place.
 */
final class Item implements Marked {
  final long mark;
  final @Nullable Object key;
  final long label;

  Item(long mark, @Nullable Object key, long label) {
    this.mark = mark;
    this.key = key;
    this.label = label;
  }

  static Item of(@Nullable Object item) {
    return (Item) requireNonNull(item);
  }

  @Override
  public long mark() {
    return mark;
  }
}
