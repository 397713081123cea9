package dev.pathmemo.selectors.tier;

import dev.pathmemo.cache.Cached;
import dev.pathmemo.cache.Held;
import dev.pathmemo.cache.WeakArgumentCache;
import dev.pathmemo.cache.WeakIdentityTable;
import dev.pathmemo.tracker.caching.Arguments;
import dev.pathmemo.tracker.caching.Inputs;
import dev.pathmemo.tracker.caching.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * The outcomes of all inputs that are still alive, by identity. Each combination of objects has
 * one, for the plain values that it last came with. An input with no object in it has none.
 */
public final class IdentityTier<R extends @Nullable Object> {
  private final WeakIdentityTable<Held<Outcome<R>>> ofOne = new WeakIdentityTable<>();
  private final WeakArgumentCache<Outcome<R>> ofSeveral = new WeakArgumentCache<>(1, false);

  /**
   * Whether no garbage collection has come since the last {@link #get}, which drops dead entries.
   */
  public boolean isSwept() {
    return ofOne.isSwept();
  }

  public @Nullable Cached<Outcome<R>> get(@Nullable Object input) {
    ofOne.sweepIfCollected();
    if (input instanceof Arguments arguments) {
      return ofSeveral.get(arguments.values());
    }
    Held<Outcome<R>> held = input == null || Inputs.isValue(input) ? null : ofOne.get(input);
    return held == null ? null : held.get();
  }

  public void put(Entry<R> entry) {
    Object input = entry.baseline();
    if (input instanceof Arguments arguments) {
      ofSeveral.putUnderObjects(arguments.values(), entry.held());
    } else if (input != null && !Inputs.isValue(input)) {
      ofOne.put(input, entry.held());
    }
  }

  public void clear() {
    ofOne.clear();
    ofSeveral.clear();
  }
}
