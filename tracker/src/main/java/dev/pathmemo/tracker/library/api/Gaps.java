package dev.pathmemo.tracker.library.api;

import org.jspecify.annotations.Nullable;

/** Receives, in order, the stretches in which two versions of a collection may differ. */
public interface Gaps {
  /** Takes over both arrays. The index is that in the old version. */
  void add(int at, @Nullable Object[] removed, @Nullable Object[] inserted);
}
