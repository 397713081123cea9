package dev.pathmemo.tracker.usage;

import org.jspecify.annotations.Nullable;

/** The usage of an object of which some properties were read. */
public final class PropertyUsage extends Usage {
  private static final int HIGHEST = 32;

  final Layout layout;
  final long mask;

  /** One usage for each bit of the mask, lowest first; or null if all are by identity. */
  private final Usage @Nullable [] parts;

  /**
   * How deep it goes through the properties of known classes; above the highest if through more.
   */
  private final int height;

  public PropertyUsage(Layout layout, long mask, Usage @Nullable [] parts) {
    this.layout = layout;
    this.mask = mask;
    this.parts = parts;
    int below = 0;
    for (int i = 0; parts != null && i < parts.length; i++) {
      int ofPart =
          parts[i] instanceof PropertyUsage part ? part.height : parts[i] == IDENTITY ? 0 : HIGHEST;
      below = Math.max(below, ofPart);
    }
    this.height = layout.type == null ? HIGHEST + 1 : Math.min(below, HIGHEST) + 1;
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
      if (layout.declaredType(property).isPrimitive() && layout.agree(before, after, property)) {
        continue;
      }
      Object a = layout.get(before, property);
      Object b = layout.get(after, property);
      Difference found = a == b ? null : comparison.part(layout.step(property), part(rank), a, b);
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

  /** A quick test that keeps no account of its way. False says nothing. */
  boolean plainlyAgree(@Nullable Object before, @Nullable Object after) {
    if (height > HIGHEST
        || before == null
        || after == null
        || !expects(before)
        || !expects(after)) {
      return false;
    }
    int rank = 0;
    for (long rest = mask; rest != 0; rest &= rest - 1, rank++) {
      int property = Long.numberOfTrailingZeros(rest);
      if (parts != null && parts[rank] instanceof PropertyUsage inner) {
        Object a = layout.get(before, property);
        Object b = layout.get(after, property);
        if (a != b && !inner.plainlyAgree(a, b)) {
          return false;
        }
      } else if (!layout.agree(before, after, property)) {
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
