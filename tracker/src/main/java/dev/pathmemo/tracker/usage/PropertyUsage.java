package dev.pathmemo.tracker.usage;

import dev.pathmemo.tracker.reflect.Values;
import org.jspecify.annotations.Nullable;

/** The usage of an object of which some properties were read. */
public final class PropertyUsage extends Usage {
  final Layout layout;
  final long mask;

  /** One usage for each bit of the mask, lowest first; or null if all are by identity. */
  private final Usage @Nullable [] parts;

  public PropertyUsage(Layout layout, long mask, Usage @Nullable [] parts) {
    this.layout = layout;
    this.mask = mask;
    this.parts = parts;
  }

  /** Whether every property that was read is compared as a whole. */
  public boolean isFlat() {
    return parts == null;
  }

  @Override
  @Nullable Difference compare(Object before, Object after, Comparison comparison) {
    if (before.getClass() != after.getClass()) {
      return comparison.differs(null, before, after);
    }
    int rank = 0;
    for (long rest = mask; rest != 0; rest &= rest - 1, rank++) {
      int property = Long.numberOfTrailingZeros(rest);
      Object a = layout.get(before, property);
      Object b = layout.get(after, property);
      boolean same = a == b || (layout.declaredType(property).isPrimitive() && Values.same(a, b));
      Difference found = same ? null : comparison.part(layout.step(property), part(rank), a, b);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  @Override
  public boolean expects(Object object) {
    return object.getClass() == layout.type;
  }

  /** A quick test for the usual edited element. False says nothing. */
  boolean plainlyAgree(@Nullable Object before, @Nullable Object after) {
    if (parts != null || before == null || after == null || !expects(before) || !expects(after)) {
      return false;
    }
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      int property = Long.numberOfTrailingZeros(rest);
      if (!Values.same(layout.get(before, property), layout.get(after, property))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void forEachPart(Object value, PartVisitor visitor) {
    int rank = 0;
    for (long rest = mask; rest != 0; rest &= rest - 1, rank++) {
      int property = Long.numberOfTrailingZeros(rest);
      visitor.visit(layout.step(property), part(rank), layout.get(value, property));
    }
  }

  @Override
  public boolean isExhaustive() {
    return Long.bitCount(mask) == layout.count();
  }

  @Override
  public boolean readsLike(Usage other) {
    return other instanceof PropertyUsage that
        && layout == that.layout
        && mask == that.mask
        && readAlike(parts, that.parts);
  }

  @Override
  public int hashOfReads() {
    return Long.hashCode(mask) * 31 + hashOfAll(parts);
  }

  /** The usage that takes the same properties whole. What passes it passes this one. */
  public PropertyUsage flattened() {
    return parts == null ? this : layout.flatUsage(mask);
  }

  /** Merges two flat usages, or returns null if they are not such, or of different classes. */
  public @Nullable PropertyUsage union(Usage other) {
    return other instanceof PropertyUsage that && layout == that.layout && isFlat() && that.isFlat()
        ? ((that.mask & ~mask) == 0 ? this : layout.flatUsage(mask | that.mask))
        : null;
  }

  /** The usage of the {@code rank}-th property that was read. */
  public Usage part(int rank) {
    return parts == null ? IDENTITY : parts[rank];
  }
}
