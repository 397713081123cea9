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
  /** The properties of an input that the reads begin with. It keeps no more of the input alive. */
  public static final class Excerpt {
    private final UsageIndex.Excerpt<Reads> properties;

    private Excerpt(UsageIndex.Excerpt<Reads> properties) {
      this.properties = properties;
    }

    /** How many of them have other values in an input. */
    public int distanceTo(@Nullable Object input) {
      return properties.distanceTo(input);
    }
  }

  private final UsageIndex<Reads> index = new UsageIndex<>();
  private final Queue<Reads> all = new ConcurrentLinkedQueue<>();

  public void add(Reads reads) {
    all.add(reads);
    for (Usage usage : reads.usages) {
      index.add(usage, reads);
    }
  }

  /** Returns null if the input has no properties that the reads begin with. */
  public @Nullable Excerpt excerptOf(@Nullable Object input) {
    UsageIndex.Excerpt<Reads> properties = index.excerptOf(input);
    return properties == null ? null : new Excerpt(properties);
  }

  /** Returns, once each, at least those in which an input differs from one that is gone. */
  public List<Reads> suspects(@Nullable Excerpt before, @Nullable Object after) {
    List<Reads> found = new ArrayList<>();
    return onceEach(
        before != null && index.findSuspectsFrom(before.properties, after, found), found);
  }

  private List<Reads> onceEach(boolean isComplete, List<Reads> found) {
    if (!isComplete) {
      return new ArrayList<>(all);
    }
    if (found.size() > 1) {
      Set<Reads> seen = Collections.newSetFromMap(new IdentityHashMap<>(found.size()));
      found.removeIf(reads -> !seen.add(reads));
    }
    return found;
  }

  /** Returns, once each, those in which two inputs do not {@linkplain Reads#agree agree}. */
  public List<Reads> changed(@Nullable Object before, @Nullable Object after) {
    List<Reads> suspects = new ArrayList<>();
    List<Reads> found = onceEach(index.findSuspects(before, after, suspects), suspects);
    if (!found.isEmpty()) {
      found.removeIf(reads -> reads.agree(before, after));
    }
    return found;
  }
}
