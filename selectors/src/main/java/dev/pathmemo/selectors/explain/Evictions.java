package dev.pathmemo.selectors.explain;

import dev.pathmemo.selectors.tier.Entry;
import dev.pathmemo.selectors.tier.Fingerprinted;
import dev.pathmemo.selectors.tier.Fingerprints;
import dev.pathmemo.selectors.tier.Miss;
import dev.pathmemo.tracker.caching.Arguments;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Remembers the arguments whose entries were evicted most recently, by their fingerprints. */
public final class Evictions {
  private static final int REMEMBERED = 1024;

  /** The oldest first. */
  private final Set<Integer> evicted = new LinkedHashSet<>();

  /** Notes an entry that had to go, unless that was for one with the same arguments. */
  public void note(Fingerprinted entry, Entry<?> successor) {
    int fingerprint = entry.fingerprint();
    if (fingerprint != successor.fingerprint()) {
      remember(fingerprint);
    }
  }

  /** Whether a miss is due to an eviction, which is then forgotten. */
  public boolean explain(@Nullable Object input, Miss<?> miss) {
    Fingerprinted nearest = miss.nearest();
    boolean isNew =
        input instanceof Arguments
            && (nearest == null || nearest.fingerprint() != Fingerprints.of(input));
    return (isNew || (nearest == null && !miss.tierWasEmpty())) && forget(Fingerprints.of(input));
  }

  public synchronized void clear() {
    evicted.clear();
  }

  private synchronized void remember(int fingerprint) {
    evicted.remove(fingerprint);
    evicted.add(fingerprint);
    if (evicted.size() > REMEMBERED) {
      evicted.remove(evicted.iterator().next());
    }
  }

  private synchronized boolean forget(int fingerprint) {
    return evicted.remove(fingerprint);
  }
}
