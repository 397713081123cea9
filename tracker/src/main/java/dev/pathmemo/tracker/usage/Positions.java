package dev.pathmemo.tracker.usage;

import dev.pathmemo.tracker.container.Scan;
import java.util.Iterator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The usages of a collection's elements by position. A null in {@code leading} was not read. */
public final class Positions {
  private static final int[] NO_INDEXES = {};
  private static final Usage[] NO_USAGES = {};
  public static final Positions NONE = new Positions(NO_USAGES);

  final @Nullable Usage[] leading;

  /** Isolated indexes beyond the leading ones, ascending; only a list has any. */
  final int[] indexes;

  final Usage[] isolated;

  public Positions(@Nullable Usage[] leading) {
    this(leading, NO_INDEXES, NO_USAGES);
  }

  public Positions(@Nullable Usage[] leading, int[] indexes, Usage[] isolated) {
    this.leading = leading;
    this.indexes = indexes;
    this.isolated = isolated;
  }

  /** How many elements a collection needs for every position to exist. */
  int extent() {
    return indexes.length == 0 ? leading.length : indexes[indexes.length - 1] + 1;
  }

  boolean holdAlong(Scan scan, IntFunction<Step> steps, Comparison comparison) {
    int end = leading.length;
    for (int i; (i = scan.nextDifference(end)) < end; ) {
      Usage usage = leading[i];
      if (usage != null && !comparison.part(steps.apply(i), usage, scan.first(), scan.second())) {
        return false;
      }
    }
    return true;
  }

  void visitAlong(Iterator<?> elements, IntFunction<Step> steps, Usage.PartVisitor visitor) {
    for (int i = 0; i < leading.length; i++) {
      Object element = elements.next();
      Usage usage = leading[i];
      if (usage != null && !visitor.visit(steps.apply(i), usage, element)) {
        return;
      }
    }
  }
}
