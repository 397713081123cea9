package dev.pathmemo.tracker.usage;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Several usages of one value: the function's own, and those of the selectors it called. */
public final class NestedUsage extends Usage {
  private final @Nullable Usage own;
  private final Usage[] inner;

  /** Combines the function's own usage, if any, with usages that other runs recorded. */
  public NestedUsage(@Nullable Usage own, Usage... inner) {
    this.own = own;
    this.inner = inner;
  }

  @Override
  @Nullable Difference compare(Object before, Object after, Comparison comparison) {
    for (Usage usage : inner) {
      Difference found =
          usage instanceof CallUsage call
              ? comparison.call(call, before, after)
              : comparison.nested(usage, before, after);
      if (found != null) {
        return found;
      }
    }
    return own == null ? null : comparison.part(null, own, before, after);
  }

  @Override
  boolean accepts(Class<?> before, Class<?> after) {
    return true;
  }

  @Override
  boolean isOwn(Usage part) {
    return part == own || part instanceof CallUsage;
  }

  @Override
  public void forEachPart(Object value, PartVisitor visitor) {
    if (own != null) {
      visitor.visit(null, own, value);
    }
    for (Usage usage : inner) {
      visitor.visit(null, usage, value);
    }
  }

  @Override
  public boolean isExhaustive() {
    // One level only: a chain of nested selectors may be too deep to recurse into.
    return (own != null && own.isExhaustive())
        || Arrays.stream(inner).anyMatch(u -> !(u instanceof NestedUsage) && u.isExhaustive());
  }

  /**
   * Other runs' usages count by identity, since a chain of them may be too deep to recurse into.
   */
  @Override
  public boolean readsLike(Usage other) {
    return other instanceof NestedUsage that
        && readAlike(own, that.own)
        && Arrays.equals(
            inner,
            that.inner,
            (a, b) -> a == b || (a instanceof CallUsage && a.readsLike(b)) ? 0 : 1);
  }

  @Override
  public int hashOfReads() {
    int hash = own == null ? 0 : own.hashOfReads();
    for (Usage usage : inner) {
      hash =
          hash * 31
              + (usage instanceof CallUsage ? usage.hashOfReads() : System.identityHashCode(usage));
    }
    return hash;
  }
}
