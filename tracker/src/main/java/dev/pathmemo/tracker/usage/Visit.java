package dev.pathmemo.tracker.usage;

import org.jspecify.annotations.Nullable;

/** A usage applied to a pair of objects, as a set key that compares all three by identity. */
public record Visit(Usage usage, Object first, Object second) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Visit that
        && usage == that.usage
        && first == that.first
        && second == that.second;
  }

  @Override
  public int hashCode() {
    return (System.identityHashCode(usage) * 31 + System.identityHashCode(first)) * 31
        + System.identityHashCode(second);
  }
}
