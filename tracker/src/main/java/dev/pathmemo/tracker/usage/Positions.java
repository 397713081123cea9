package dev.pathmemo.tracker.usage;

import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.Scan;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The usages of a collection's elements by position.
 *
 * <p>The leading positions are numbers into a table of usages. Most elements of a long list share a
 * few usages, and an array of numbers costs the garbage collector nothing to trace.
 */
public final class Positions {
  private static final int SAMPLES = 4;
  private static final int[] NO_NUMBERS = {};
  private static final Usage[] NO_USAGES = {};
  public static final Positions NONE = new Positions(NO_NUMBERS, NO_USAGES);

  private final int[] leading;

  /** The usage for each number. Number 0 is for a position that was not read. */
  final @Nullable Usage[] table;

  /** Isolated indexes beyond the leading ones, ascending; only a list has any. */
  final int[] indexes;

  final Usage[] isolated;

  public Positions(int[] leading, @Nullable Usage[] table) {
    this(leading, table, NO_NUMBERS, NO_USAGES);
  }

  public Positions(int[] leading, @Nullable Usage[] table, int[] indexes, Usage[] isolated) {
    this.leading = leading;
    this.table = table;
    this.indexes = indexes;
    this.isolated = isolated;
  }

  boolean readLike(Positions that) {
    return this == that
        || (Arrays.equals(leading, that.leading)
            && Arrays.equals(indexes, that.indexes)
            && Usage.readAlike(table, that.table)
            && Usage.readAlike(isolated, that.isolated));
  }

  int hashOfReads() {
    return this == NONE
        ? 0
        : (Arrays.hashCode(leading) * 31 + Arrays.hashCode(indexes)) * 31 + Usage.hashOfAll(table);
  }

  @Nullable Usage at(int position) {
    return position < leading.length ? table[leading[position]] : null;
  }

  int leadingCount() {
    return leading.length;
  }

  boolean hasLeading() {
    return leading.length > 0;
  }

  /** How many elements a collection needs for every position to exist. */
  int extent() {
    return indexes.length == 0 ? leading.length : indexes[indexes.length - 1] + 1;
  }

  @Nullable Difference compareAlong(Scan scan, IntFunction<Step> steps, Comparison comparison) {
    return comparison.along(scan, leading.length, i -> table[leading[i]], steps);
  }

  /** Whether samples of two lists show a copy in each place, as after a reload. */
  boolean areCopies(Container container, Object before, Object after, Comparison comparison) {
    for (int i = 0; i < leading.length; i += leading.length / SAMPLES + 1) {
      Object a = container.at(before, i);
      Object b = container.at(after, i);
      if (a == b || !comparison.plainlyAgree(at(i), a, b)) {
        return false;
      }
    }
    return true;
  }

  /** With nothing to skip, a plain loop is much quicker than a scan. */
  @Nullable Difference compareAll(
      @Nullable Object[] before, @Nullable Object[] after, Comparison comparison) {
    for (int i = 0; i < leading.length; i++) {
      Usage usage = table[leading[i]];
      if (usage != null && !comparison.plainlyAgree(usage, before[i], after[i])) {
        Difference found = comparison.part(Step.index(i), usage, before[i], after[i]);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  void visitAlong(Iterator<?> elements, IntFunction<Step> steps, Usage.PartVisitor visitor) {
    for (int i = 0; i < leading.length; i++) {
      Object element = elements.next();
      Usage usage = table[leading[i]];
      if (usage != null) {
        visitor.visit(steps.apply(i), usage, element);
      }
    }
  }
}
