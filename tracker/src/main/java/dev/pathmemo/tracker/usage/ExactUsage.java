package dev.pathmemo.tracker.usage;

import dev.pathmemo.tracker.reflect.ExactValues;
import org.jspecify.annotations.Nullable;

/** The usage of a function that may use {@code ==} on strings, boxes or other plain values. */
public final class ExactUsage extends Usage {
  public final Usage reads;
  public final ExactValues values;

  private ExactUsage(Usage reads, ExactValues values) {
    this.reads = reads;
    this.values = values;
  }

  /** Returns the reads themselves if there are no such values. */
  public static Usage of(Usage reads, @Nullable ExactValues values) {
    return values == null ? reads : new ExactUsage(reads, values);
  }

  public static Usage readsOf(Usage usage) {
    return usage instanceof ExactUsage exact ? exact.reads : usage;
  }

  public static @Nullable ExactValues valuesOf(Usage usage) {
    return usage instanceof ExactUsage exact ? exact.values : null;
  }

  @Override
  @Nullable Difference compare(Object before, Object after, Comparison comparison) {
    Difference inside = Comparison.findWithoutCalls(this, before, after);
    return inside == null ? null : comparison.within(inside);
  }

  @Override
  boolean accepts(Class<?> before, Class<?> after) {
    return true;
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
