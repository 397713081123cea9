package dev.pathmemo.selectors.compute;

import dev.pathmemo.selectors.tier.PathTier;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Tracker;
import org.jspecify.annotations.Nullable;

/** What a selector does on a miss. */
public interface Computation<R extends @Nullable Object> {
  /** Computes the result with no tracking and no caching. */
  R plain(@Nullable Object input);

  /** Computes the result and what it depends on. The tier still holds the entries from before. */
  Outcome<R> run(@Nullable Object input, PathTier<R> earlier);

  /** The tracker of the user's function. */
  Tracker<?> tracker();

  /** Whether the selector may give the first result where the plain function gives the second. */
  boolean isEquivalent(@Nullable Object cached, @Nullable Object plain);
}
