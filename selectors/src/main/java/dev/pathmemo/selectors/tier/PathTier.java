package dev.pathmemo.selectors.tier;

import dev.pathmemo.cache.Handles;
import dev.pathmemo.tracker.caching.Outcome;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outcomes that a new input is compared with, along the paths that each one read. */
public abstract class PathTier<R extends @Nullable Object> {
  private static final VarHandle LATEST = Handles.of(MethodHandles.lookup(), "latest", Entry.class);

  /** The entry that was used last. */
  public volatile @Nullable Entry<R> latest;

  /** What a computation keeps from one miss to the next. */
  public volatile @Nullable Object memory;

  private int size;

  public static <R extends @Nullable Object> PathTier<R> ofSize(int size) {
    PathTier<R> tier = size == 1 ? new SingleEntryTier<>() : new IndexedTier<>(size);
    tier.size = size;
    return tier;
  }

  /** How many entries it may have. */
  public final int size() {
    return size;
  }

  /** Returns an entry that the input matches, moved on to that input; or a miss. */
  public abstract Lookup<R> find(@Nullable Object input);

  /** The outcomes that the input could match, judging by its value arguments alone. */
  public abstract List<Outcome<R>> candidates(@Nullable Object input);

  /** Counts a hit in the identity tier as a use of that outcome's entry. */
  public abstract void noteUse(@Nullable Object input, Outcome<R> outcome);

  /** Adds an entry, and returns the one that had to go, if any. */
  public abstract @Nullable Fingerprinted add(Entry<R> entry);

  public abstract void clear();

  /** Replaces the latest entry, unless another thread has done so or has cleared the tier. */
  final void replaceLatest(Entry<R> expected, Entry<R> entry) {
    boolean unused = LATEST.compareAndSet(this, expected, entry);
  }

  /** Sets the latest entry, and returns the one before. */
  @SuppressWarnings("unchecked")
  final @Nullable Entry<R> swapLatest(Entry<R> entry) {
    return (Entry<R>) LATEST.getAndSet(this, entry);
  }
}
