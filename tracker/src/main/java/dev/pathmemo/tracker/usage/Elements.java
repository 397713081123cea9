package dev.pathmemo.tracker.usage;

import dev.pathmemo.tracker.container.Container;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes a collection apart, and makes its usage out of usages that were recorded per element. */
public final class Elements {
  private Elements() {}

  /** Whether the collection is one whose elements can be compared where they are. */
  public static boolean isComparable(Object collection, boolean asMap) {
    Container container = Container.of(collection.getClass());
    return container != null && (container.form() == Container.Form.MAP) == asMap;
  }

  /** The elements of a comparable collection, or the values of such a map. */
  public static @Nullable Object[] of(Object collection) {
    if (collection instanceof List<?> list) {
      return list.toArray();
    }
    Container container = containerOf(collection);
    Iterator<?> each = container.elements(collection);
    @Nullable Object[] elements = new Object[container.size(collection)];
    Arrays.setAll(elements, i -> each.next());
    return elements;
  }

  /** Prepares a usage that a run recorded for one element, to take a place in {@link #combine}. */
  public static Usage separate(Usage usage) {
    boolean selfContained =
        usage.isWhole() || (usage instanceof PropertyUsage properties && properties.isFlat());
    return selfContained ? usage : new NestedUsage(null, usage);
  }

  /**
   * The usage of a collection whose size, and keys if it is a map, count too.
   *
   * @param each the {@linkplain #separate separate} usage of each element, from index 1
   */
  public static Usage combine(Object collection, @Nullable Usage[] each) {
    Container container = containerOf(collection);
    int[] numbers = new int[each.length - 1];
    Positions keys = Positions.NONE;
    if (container.form() == Container.Form.MAP) {
      Arrays.fill(numbers, 1);
      keys = new Positions(numbers.clone(), new Usage[] {null, Usage.IDENTITY});
    }
    Arrays.setAll(numbers, i -> i + 1);
    return new CollectionUsage(
        container,
        CollectionUsage.Extent.SIZE,
        keys,
        new Positions(numbers, each),
        new CollectionUsage.Lookup[0]);
  }

  /** Returns the usage of one element from what {@link #combine} made. */
  public static Usage usageAt(Usage combined, int index) {
    return Objects.requireNonNull(((CollectionUsage) combined).elements.table[index + 1]);
  }

  /** Copies the usages of a range of elements out of what {@link #combine} made. */
  public static void copyUsages(
      Usage combined, int from, @Nullable Usage[] target, int at, int length) {
    System.arraycopy(((CollectionUsage) combined).elements.table, from + 1, target, at, length);
  }

  private static Container containerOf(Object collection) {
    return Objects.requireNonNull(Container.of(collection.getClass()));
  }
}
