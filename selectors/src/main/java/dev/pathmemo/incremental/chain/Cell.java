package dev.pathmemo.incremental.chain;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.structure.Splice;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Chain} remembers of one element of its input. Only the pass that makes a cell
 * writes to it.
 */
public final class Cell {
  private static final int FIELDS = 7;

  /** Gives its order among the cells, with no need to count those before it. */
  public final long label;

  /** How many steps it has passed. Any step that follows those is a filter that refused it. */
  int passed;

  // The element, and then what each step has given and read. An array for these would double the
  // objects that the collector copies, and that a pass must fetch.
  private @Nullable Object slot0;
  private @Nullable Object slot1;
  private @Nullable Object slot2;
  private @Nullable Object slot3;
  private @Nullable Object slot4;
  private @Nullable Object slot5;
  private @Nullable Object slot6;
  private final @Nullable Object[] more;

  Cell(long label, int width, @Nullable Object element) {
    this.label = label;
    this.slot0 = element;
    this.more = width <= FIELDS ? Splice.NOTHING : new Object[width - FIELDS];
  }

  /** Returns a cell with this one's label, and what it had before a step. */
  Cell upTo(Step step) {
    Cell cell = new Cell(label, FIELDS + more.length, slot0);
    for (int i = 1; i < step.firstSlot; i++) {
      cell.set(i, get(i));
    }
    cell.passed = step.index;
    return cell;
  }

  @Nullable Object get(int slot) {
    return switch (slot) {
      case 0 -> slot0;
      case 1 -> slot1;
      case 2 -> slot2;
      case 3 -> slot3;
      case 4 -> slot4;
      case 5 -> slot5;
      case 6 -> slot6;
      default -> more[slot - FIELDS];
    };
  }

  void set(int slot, @Nullable Object value) {
    switch (slot) {
      case 0 -> slot0 = value;
      case 1 -> slot1 = value;
      case 2 -> slot2 = value;
      case 3 -> slot3 = value;
      case 4 -> slot4 = value;
      case 5 -> slot5 = value;
      case 6 -> slot6 = value;
      default -> more[slot - FIELDS] = value;
    }
  }

  public static Cell of(@Nullable Object cell) {
    return (Cell) requireNonNull(cell);
  }
}
