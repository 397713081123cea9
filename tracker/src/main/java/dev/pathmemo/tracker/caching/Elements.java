package dev.pathmemo.tracker.caching;

import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.recording.Futures;
import dev.pathmemo.tracker.reflect.ExactValues;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.CollectionUsage;
import dev.pathmemo.tracker.usage.ExactUsage;
import dev.pathmemo.tracker.usage.NestedUsage;
import dev.pathmemo.tracker.usage.Positions;
import dev.pathmemo.tracker.usage.PropertyUsage;
import dev.pathmemo.tracker.usage.Usage;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts the outcome for a collection together from one run for each element, or an earlier one. */
public final class Elements {
  private final Object collection;

  /** What each element's row depends on, from index 1. */
  private final @Nullable Usage[] usages;

  private final @Nullable Usage[] earlier;
  private @Nullable Futures futures;
  private @Nullable ExactValues exact;

  /**
   * Takes a comparable collection of that size, and what {@link #finish} gave last time, if
   * anything.
   */
  public Elements(Object collection, int size, @Nullable Outcome<?> last) {
    this.collection = collection;
    this.futures = last == null ? null : last.futures;
    this.usages = new Usage[size + 1];
    this.earlier =
        last == null
            ? new Usage[0]
            : ((CollectionUsage) ExactUsage.readsOf(last.usage)).elementUsages();
    this.exact = last == null ? null : ExactUsage.valuesOf(last.usage);
  }

  /** Whether the collection is one whose elements can be compared where they are. */
  public static boolean isComparable(Object collection, boolean asMap) {
    Container container = Libraries.container(collection.getClass());
    return container != null && (container.form() == Container.Form.MAP) == asMap;
  }

  /** Whether the row that an earlier element had at that index is right for another element too. */
  public boolean matches(int oldIndex, @Nullable Object old, @Nullable Object element) {
    Usage usage = Objects.requireNonNull(earlier[oldIndex + 1]);
    return Outcome.agree(usage, StandIn.unwrap(old), StandIn.unwrap(element));
  }

  public void reuse(int oldIndex, int index, int length) {
    System.arraycopy(earlier, oldIndex + 1, usages, index + 1, length);
  }

  public void set(int index, Outcome<?> row) {
    futures = Futures.union(futures, row.futures);
    exact = ExactValues.union(exact, ExactUsage.valuesOf(row.usage));
    boolean selfContained =
        row.usage.isWhole()
            || (row.usage instanceof PropertyUsage properties && properties.isFlat());
    usages[index + 1] = selfContained ? row.usage : new NestedUsage(null, row.usage);
  }

  /** Returns an outcome that also depends on the collection's size, and on a map's keys. */
  public <R> Outcome<R> finish(R result, boolean holdsState) {
    Container container = Objects.requireNonNull(Libraries.container(collection.getClass()));
    int[] numbers = new int[usages.length - 1];
    Positions keys = Positions.NONE;
    if (container.form() == Container.Form.MAP) {
      Arrays.fill(numbers, 1);
      keys = new Positions(numbers.clone(), new Usage[] {null, Usage.IDENTITY});
    }
    Arrays.setAll(numbers, i -> i + 1);
    Usage usage =
        new CollectionUsage(
            container,
            CollectionUsage.Extent.SIZE,
            keys,
            new Positions(numbers, usages),
            new CollectionUsage.Lookup[0]);
    return new Outcome<>(
        result,
        ExactUsage.of(usage, exact),
        holdsState ? Outcome.Retention.PARTS : Outcome.Retention.NONE,
        null,
        futures);
  }
}
