package dev.pathmemo.tracker.usage;

import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.Scan;
import dev.pathmemo.tracker.reflect.Values;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The usage of a list, set or map: the questions that were put to it. */
public final class CollectionUsage extends Usage {
  /** How much was learned about a collection as such. Each level includes those before it. */
  public enum Extent {
    NOTHING,
    EMPTINESS,
    SIZE,
    /** The function had the collection itself, so its exact class and its comparator count. */
    EVERYTHING
  }

  /**
   * A key that was looked up.
   *
   * @param value the usage of the key's value, or null if only its presence was asked
   */
  public record Lookup(@Nullable Object key, @Nullable Usage value) {}

  private static final int FEW = 64;

  /** The class that it was recorded on, if that is known. */
  private final @Nullable Class<?> type;

  final Container container;
  private final Extent extent;
  private final Positions keys;
  private final Positions elements;
  final Lookup[] lookups;

  public CollectionUsage(
      Container container, Extent extent, Positions keys, Positions elements, Lookup[] lookups) {
    this(null, container, extent, keys, elements, lookups);
  }

  public CollectionUsage(
      @Nullable Class<?> type,
      Container container,
      Extent extent,
      Positions keys,
      Positions elements,
      Lookup[] lookups) {
    this.type = type;
    this.container = container;
    this.extent = extent;
    this.keys = keys;
    this.elements = elements;
    this.lookups = lookups;
  }

  /** The table of usages that the elements' positions were made with. */
  public @Nullable Usage[] elementUsages() {
    return elements.table;
  }

  boolean hasOnlyLookups() {
    return extent == Extent.NOTHING && keys.extent() == 0 && elements.extent() == 0;
  }

  @Override
  @Nullable Difference compare(Object before, Object after, Comparison comparison) {
    if (!accepts(before.getClass(), after.getClass())) {
      return comparison.differs(null, before, after);
    }
    Difference found = compareExtent(before, after, comparison);
    if (found == null) {
      found = compareLookups(before, after, comparison);
    }
    return found != null ? found : comparePositions(before, after, comparison);
  }

  @Override
  public boolean expects(Object object) {
    return object.getClass() == type;
  }

  @Override
  boolean accepts(Class<?> before, Class<?> after) {
    Container other = before == after ? null : Libraries.container(after);
    return before == after
        || (extent != Extent.EVERYTHING && other != null && container.isSameFamily(other));
  }

  /** False where the function could not have found out. */
  boolean refusesNull(Object collection) {
    return extent == Extent.EVERYTHING && container.refusesNull(collection);
  }

  private @Nullable Difference compareExtent(Object before, Object after, Comparison comparison) {
    if (extent == Extent.NOTHING) {
      return null;
    }
    if (extent == Extent.EMPTINESS) {
      return comparison.part(
          Step.EMPTY, IDENTITY, container.isEmpty(before), container.isEmpty(after));
    }
    if (container.size(before) != container.size(after)) {
      return comparison.differs(Step.SIZE, container.size(before), container.size(after));
    }
    if (refusesNull(before) != refusesNull(after)) {
      return comparison.differs(null, before, after);
    }
    return extent == Extent.SIZE
        ? null
        : comparison.part(Step.ORDER, IDENTITY, container.order(before), container.order(after));
  }

  private @Nullable Difference compareLookups(Object before, Object after, Comparison comparison) {
    for (Lookup lookup : lookups) {
      Object a = answer(lookup, before);
      Object b = answer(lookup, after);
      Difference found =
          a == b || comparison.plainlyAgree(usageOf(lookup), a, b)
              ? null
              : comparison.part(stepOf(lookup), usageOf(lookup), a, b);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private @Nullable Difference comparePositions(
      Object before, Object after, Comparison comparison) {
    int needed = Math.max(keys.extent(), elements.extent());
    if (needed == 0) {
      return null;
    }
    if (container.size(after) < needed) {
      return comparison.differs(Step.SIZE, container.size(before), container.size(after));
    }
    if (keys.hasLeading()) {
      return compareEntries(container.scanEntries(before, after), needed, comparison);
    }
    Difference found = null;
    for (int i = 0; found == null && i < elements.indexes.length; i++) {
      int index = elements.indexes[i];
      found =
          comparison.part(
              Step.index(index),
              elements.isolated[i],
              container.at(before, index),
              container.at(after, index));
    }
    if (found != null || !elements.hasLeading()) {
      return found;
    }
    return container.form() == Container.Form.LIST
            && elements.leadingCount() > Math.max(FEW, container.size(after) / 2)
            && elements.areCopies(container, before, after, comparison)
        ? elements.compareAll(container.toArray(before), container.toArray(after), comparison)
        : elements.compareAlong(
            SharedScan.of(container, before, after, needed), Step::index, comparison);
  }

  private @Nullable Difference compareEntries(Scan scan, int end, Comparison comparison) {
    Difference found = null;
    for (int i; found == null && (i = scan.nextDifference(end)) < end; ) {
      Object a = Objects.requireNonNull(scan.first());
      Object b = Objects.requireNonNull(scan.second());
      Usage key = keys.at(i);
      Usage value = elements.at(i);
      if (key != null && !comparison.plainlyAgree(key, container.keyOf(a), container.keyOf(b))) {
        found = comparison.part(Step.keyAt(i), key, container.keyOf(a), container.keyOf(b));
      }
      if (found == null
          && value != null
          && !comparison.plainlyAgree(value, container.valueOf(a), container.valueOf(b))) {
        found = comparison.part(Step.index(i), value, container.valueOf(a), container.valueOf(b));
      }
    }
    return found;
  }

  @Override
  public void forEachPart(Object value, PartVisitor visitor) {
    if (extent == Extent.EMPTINESS) {
      visitor.visit(Step.EMPTY, IDENTITY, container.isEmpty(value));
    } else if (extent != Extent.NOTHING) {
      visitor.visit(Step.SIZE, IDENTITY, container.size(value));
    }
    if (extent == Extent.EVERYTHING && container.order(value) != null) {
      visitor.visit(Step.ORDER, IDENTITY, container.order(value));
    }
    for (Lookup lookup : lookups) {
      visitor.visit(stepOf(lookup), usageOf(lookup), answer(lookup, value));
    }
    if (keys.hasLeading()) {
      keys.visitAlong(container.keys(value), Step::keyAt, visitor);
    }
    if (elements.hasLeading()) {
      elements.visitAlong(container.elements(value), Step::index, visitor);
    }
    for (int i = 0; i < elements.indexes.length; i++) {
      int index = elements.indexes[i];
      visitor.visit(Step.index(index), elements.isolated[i], container.at(value, index));
    }
  }

  @Override
  public boolean readsLike(Usage other) {
    return other instanceof CollectionUsage that
        && container == that.container
        && extent == that.extent
        && keys.readLike(that.keys)
        && elements.readLike(that.elements)
        && Arrays.equals(
            lookups,
            that.lookups,
            (a, b) -> Values.same(a.key, b.key) && readAlike(a.value, b.value) ? 0 : 1);
  }

  @Override
  public int hashOfReads() {
    int hash = elements.hashOfReads();
    for (Lookup lookup : lookups) {
      hash =
          hash * 31
              + (Values.isValue(lookup.key)
                  ? Objects.hashCode(lookup.key)
                  : System.identityHashCode(lookup.key));
    }
    return hash;
  }

  private @Nullable Object answer(Lookup lookup, Object collection) {
    return lookup.value == null
        ? (Object) container.contains(collection, lookup.key)
        : container.lookUp(collection, lookup.key);
  }

  private static Step stepOf(Lookup lookup) {
    return lookup.value == null ? Step.presence(lookup.key) : Step.key(lookup.key);
  }

  private static Usage usageOf(Lookup lookup) {
    return lookup.value == null ? IDENTITY : lookup.value;
  }
}
