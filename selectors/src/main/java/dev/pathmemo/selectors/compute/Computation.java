package dev.pathmemo.selectors.compute;

import dev.pathmemo.selectors.tier.Entry;
import dev.pathmemo.selectors.tier.PathTier;
import dev.pathmemo.tracker.caching.Outcome;
import dev.pathmemo.tracker.caching.Tracker;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** What a selector does on a miss. */
public interface Computation<R extends @Nullable Object> {
  /** Computes the result with no tracking and no caching. */
  R plain(@Nullable Object input);

  /** Computes the result and what it depends on. The tier still holds the entries from before. */
  Outcome<R> run(@Nullable Object input, PathTier<R> earlier);

  /** Hears of a hit in the path tier, and lets go of the input before. */
  default void noteHit(Entry<R> match, PathTier<R> tier) {}

  /** The trackers of the user's functions, the main one first. */
  List<Tracker<?>> trackers();

  /** How often those functions have run. */
  default long runs() {
    return trackers().get(0).runs();
  }

  /** For a view: what its operators did in the last miss. One may be there once for each group. */
  default List<Work> lastWork() {
    return List.of();
  }

  /** Returns this with an equality for results, which takes the old one first. */
  default Computation<R> withEquality(
      @Nullable BiPredicate<@Nullable Object, @Nullable Object> equality) {
    return this;
  }

  /** Whether the selector may give the first result where the plain function gives the second. */
  boolean isEquivalent(@Nullable Object cached, @Nullable Object plain);
}
