package dev.pathmemo.tracker.usage;

import org.jspecify.annotations.Nullable;

/** The usage of an object of which some properties were read. */
public final class PropertyUsage extends Usage {
  private final Properties properties;
  private final long mask;

  /** One usage for each bit of the mask, lowest first; or null if all are by identity. */
  private final Usage @Nullable [] parts;

  public PropertyUsage(Properties properties, long mask, Usage @Nullable [] parts) {
    this.properties = properties;
    this.mask = mask;
    this.parts = parts;
  }

  /** Whether every property that was read is compared as a whole. */
  boolean isFlat() {
    return parts == null;
  }

  public long mask() {
    return mask;
  }

  @Override
  @Nullable Difference compare(Object before, Object after, Comparison comparison) {
    if (before.getClass() != after.getClass() || properties.isConstant(after)) {
      return comparison.differs(null, before, after);
    }
    int rank = 0;
    for (long rest = mask; rest != 0; rest &= rest - 1, rank++) {
      int property = Long.numberOfTrailingZeros(rest);
      Object a = properties.get(before, property);
      Object b = properties.get(after, property);
      Difference found =
          a == b ? null : comparison.part(properties.step(property), part(rank), a, b);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  @Override
  public void forEachPart(Object value, PartVisitor visitor) {
    int rank = 0;
    for (long rest = mask; rest != 0; rest &= rest - 1, rank++) {
      int property = Long.numberOfTrailingZeros(rest);
      visitor.visit(properties.step(property), part(rank), properties.get(value, property));
    }
  }

  @Override
  public boolean isExhaustive() {
    return Long.bitCount(mask) == properties.count();
  }

  /** The usage of the {@code rank}-th property that was read. */
  public Usage part(int rank) {
    return parts == null ? IDENTITY : parts[rank];
  }
}
