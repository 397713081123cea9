package dev.pathmemo.selectors.explain;

import dev.pathmemo.cache.BoundedMap;
import dev.pathmemo.selectors.tier.Entry;
import dev.pathmemo.selectors.tier.Fingerprints;
import dev.pathmemo.selectors.tier.Miss;
import dev.pathmemo.tracker.caching.Arguments;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Remembers the arguments whose entries were evicted most recently, by their fingerprints. */
public final class Evictions {
  private static final int REMEMBERED = 1024;

  private final Map<Integer, Boolean> evicted =
      Collections.synchronizedMap(BoundedMap.leastRecentlyUsed(REMEMBERED, (key, value) -> {}));

  /** Notes an entry that had to go, unless that was for one with the same arguments. */
  public void note(Entry<?> entry, Entry<?> successor) {
    int fingerprint = Fingerprints.of(entry.baseline());
    if (fingerprint != Fingerprints.of(successor.baseline())) {
      evicted.put(fingerprint, true);
    }
  }

  /** Whether a miss is due to an eviction, which is then forgotten. */
  public boolean explain(@Nullable Object input, Miss<?> miss) {
    Entry<?> nearest = miss.nearest();
    boolean isNew =
        input instanceof Arguments
            && (nearest == null || Fingerprints.of(nearest.baseline()) != Fingerprints.of(input));
    return (isNew || (nearest == null && !miss.tierWasEmpty()))
        && evicted.remove(Fingerprints.of(input)) != null;
  }

  public void clear() {
    evicted.clear();
  }
}
