package dev.pathmemo.tracker.caching;

import dev.pathmemo.tracker.recording.Futures;
import dev.pathmemo.tracker.usage.Comparison;
import dev.pathmemo.tracker.usage.NestedUsage;
import dev.pathmemo.tracker.usage.PropertyUsage;
import dev.pathmemo.tracker.usage.Usage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one or more runs read of the same input. Two are equal if they are known to ask the same.
 */
public final class Reads {
  public static final Reads NOTHING = new Reads(List.of(), Outcome.Retention.PARTS, null, null);

  final List<Usage> usages;
  private final Outcome.Retention retention;
  private final @Nullable String wholeInputReason;
  private final @Nullable Futures futures;
  private int hash;

  private Reads(
      List<Usage> usages,
      Outcome.Retention retention,
      @Nullable String wholeInputReason,
      @Nullable Futures futures) {
    this.usages = usages;
    this.retention = retention;
    this.wholeInputReason = wholeInputReason;
    this.futures = futures;
  }

  public static Reads of(Outcome<?> outcome) {
    return new Reads(
        List.of(outcome.usage), outcome.retention(), outcome.wholeInputReason, outcome.futures);
  }

  /**
   * Returns coarser reads, of whole properties of the input, so that many can be merged into one.
   */
  public Reads cover() {
    List<Usage> coarse = new ArrayList<>(usages.size());
    for (Usage usage : usages) {
      coarse.add(
          usage instanceof PropertyUsage properties ? properties.flattened() : Usage.IDENTITY);
    }
    return new Reads(coarse, retention, wholeInputReason, futures);
  }

  /** Returns the reads of both. */
  @SuppressWarnings("ReferenceEquality")
  public Reads and(Reads other) {
    List<Usage> all = usages;
    for (Usage usage : other.usages) {
      all = with(all, usage);
    }
    boolean holdsMore = other.retention.compareTo(retention) > 0;
    return all == usages && !holdsMore && other.futures == null && other.wholeInputReason == null
        ? this
        : new Reads(
            all,
            holdsMore ? other.retention : retention,
            wholeInputReason == null ? other.wholeInputReason : wholeInputReason,
            Futures.union(futures, other.futures));
  }

  /**
   * Whether two inputs agree in all of this. The caller must see to it that no run records the
   * comparison.
   */
  public boolean agree(@Nullable Object before, @Nullable Object after) {
    for (int i = 0; i < usages.size(); i++) {
      if (Comparison.findWithoutCalls(usages.get(i), before, after) != null) {
        return false;
      }
    }
    return true;
  }

  /**
   * As {@link #agree}, but calls inner selectors to see whether their results stand. Only for a run
   * that would be made again.
   */
  public boolean stand(@Nullable Object before, @Nullable Object after) {
    return usages.stream().allMatch(usage -> Comparison.agree(usage, before, after));
  }

  /** Whether the result of such a run may refer to its input or to parts of that. */
  public boolean mayHoldState() {
    return retention != Outcome.Retention.NONE;
  }

  public boolean hasFailed() {
    return futures != null && futures.anyFailed();
  }

  public <R extends @Nullable Object> Outcome<R> outcomeOf(R result) {
    Usage usage =
        usages.size() == 1 ? usages.get(0) : new NestedUsage(null, usages.toArray(new Usage[0]));
    return new Outcome<>(result, usage, retention, wholeInputReason, futures);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (other == this) {
      return true;
    }
    if (!(other instanceof Reads that)
        || usages.size() != that.usages.size()
        || retention != that.retention
        || futures != that.futures) {
      return false;
    }
    for (int i = 0; i < usages.size(); i++) {
      if (!usages.get(i).readsLike(that.usages.get(i))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    if (hash == 0 && !usages.isEmpty()) {
      hash = usages.get(0).hashOfReads();
    }
    return hash;
  }

  private static List<Usage> with(List<Usage> usages, Usage more) {
    for (int i = 0; i < usages.size(); i++) {
      Usage usage = usages.get(i);
      Usage merged =
          usage == more || usage == Usage.IDENTITY
              ? usage
              : usage instanceof PropertyUsage properties ? properties.union(more) : null;
      if (merged == usage) {
        return usages;
      }
      if (merged != null) {
        List<Usage> changed = new ArrayList<>(usages);
        changed.set(i, merged);
        return changed;
      }
    }
    List<Usage> longer = new ArrayList<>(usages);
    longer.add(more);
    return more == Usage.IDENTITY ? List.of(more) : longer;
  }
}
