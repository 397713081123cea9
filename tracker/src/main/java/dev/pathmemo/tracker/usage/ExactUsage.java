package dev.pathmemo.tracker.usage;

import dev.pathmemo.tracker.reflect.ExactValues;
import org.jspecify.annotations.Nullable;

/** The usage of a function that may use {@code ==} on strings, boxes or other plain values. */
public final class ExactUsage extends Usage {
  public final Usage reads;
  public final ExactValues values;

  public ExactUsage(Usage reads, ExactValues values) {
    this.reads = reads;
    this.values = values;
  }

  @Override
  @Nullable Difference compare(Object before, Object after, Comparison comparison) {
    Difference inside = Comparison.findWithoutCalls(this, before, after);
    return inside == null ? null : comparison.within(inside);
  }

  @Override
  public void forEachPart(Object value, PartVisitor visitor) {
    visitor.visit(null, reads, value);
  }

  @Override
  public boolean readsLike(Usage other) {
    return other instanceof ExactUsage that && values == that.values && reads.readsLike(that.reads);
  }

  @Override
  public int hashOfReads() {
    return reads.hashOfReads();
  }
}
