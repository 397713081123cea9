package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Marked;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Chain} remembers of one element of its input. Only the pass that makes a cell
 * writes to it.
 */
final class Cell implements Marked {
  /** Gives its order among the cells, with no need to count those before it. */
  final long label;

  /** The element, and then what each {@link Step} has given and read. */
  final @Nullable Object[] slots;

  /** How many steps it has passed. Any step that follows those is a filter that refused it. */
  int passed;

  Cell(long label, int width) {
    this.label = label;
    this.slots = new Object[width];
  }

  static Cell of(@Nullable Object cell) {
    return (Cell) requireNonNull(cell);
  }

  @Override
  public long mark() {
    return label;
  }
}
