package dev.pathmemo.tracker.caching;

import dev.pathmemo.tracker.usage.Usage;
import dev.pathmemo.tracker.usage.UsageIndex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Many {@link Reads} of one input, compared all at once. One thread at a time may add, while any
 * others compare.
 */
public final class ReadIndex {
  private final UsageIndex<Reads> index = new UsageIndex<>();
  private final Queue<Reads> all = new ConcurrentLinkedQueue<>();

  public void add(Reads reads) {
    all.add(reads);
    for (Usage usage : reads.usages) {
      index.add(usage, reads);
    }
  }

  /** Returns, once each, those in which two inputs do not {@linkplain Reads#agree agree}. */
  public List<Reads> changed(@Nullable Object before, @Nullable Object after) {
    List<Reads> found = new ArrayList<>();
    if (!index.findSuspects(before, after, found)) {
      found = new ArrayList<>(all);
    } else if (found.size() > 1) {
      Set<Reads> seen = Collections.newSetFromMap(new IdentityHashMap<>(found.size()));
      found.removeIf(reads -> !seen.add(reads));
    }
    if (!found.isEmpty()) {
      found.removeIf(reads -> reads.agree(before, after));
    }
    return found;
  }
}
