package dev.pathmemo.disk;

import org.jspecify.annotations.Nullable;

/** What one call returned, and how. */
public final class DiskResult<R extends @Nullable Object> {
  private final R value;
  private final boolean hit;

  DiskResult(R value, boolean hit) {
    this.value = value;
    this.hit = hit;
  }

  /** What {@code apply} would have returned. */
  public R value() {
    return value;
  }

  /** Whether the call did without running the function: it read an entry, or shared a run. */
  public boolean hit() {
    return hit;
  }

  @Override
  public String toString() {
    return (hit ? "hit: " : "miss: ") + value;
  }
}
