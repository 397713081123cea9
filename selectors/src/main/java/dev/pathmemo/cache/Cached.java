package dev.pathmemo.cache;

import dev.pathmemo.tracker.caching.Inputs;
import org.jspecify.annotations.Nullable;

/** What a lookup found. It tells a cached null from no entry at all. */
public record Cached<V extends @Nullable Object>(V value) {
  /** A stream or the like is used up by the first caller, so what holds one must not be cached. */
  public static boolean isReusable(@Nullable Object result) {
    return !Inputs.isSeenToBeSingleUse(result);
  }
}
