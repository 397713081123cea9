package dev.pathmemo.selectors;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How the calls of a selector were answered, up to one moment. */
public final class SelectorStats {
  private final long identityHits;
  private final long pathHits;
  private final long misses;
  private final long evictions;
  private final long runs;

  SelectorStats(long identityHits, long pathHits, long misses, long evictions, long runs) {
    this.runs = runs;
    this.identityHits = identityHits;
    this.pathHits = pathHits;
    this.misses = misses;
    this.evictions = evictions;
  }

  /** The calls whose input was the same instance as an earlier one. */
  public long identityHits() {
    return identityHits;
  }

  /** The calls whose input matched an earlier one in all that the function had read. */
  public long pathHits() {
    return pathHits;
  }

  /** The calls that neither tier could answer, including those that threw. */
  public long misses() {
    return misses;
  }

  /** The entries of the path tier that made way for a newer one. */
  public long evictions() {
    return evictions;
  }

  /**
   * How often the function ran, verify mode aside. That is once for each miss, except that {@code
   * mapEach} runs it once for each new row, an incremental view counts the runs of all its
   * functions, and a run that a stand-in disturbed is repeated.
   */
  public long runs() {
    return runs;
  }

  /** The hits of both tiers. */
  public long hits() {
    return identityHits + pathHits;
  }

  /** The hits and the misses. */
  public long calls() {
    return hits() + misses;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SelectorStats that
        && identityHits == that.identityHits
        && pathHits == that.pathHits
        && misses == that.misses
        && evictions == that.evictions
        && runs == that.runs;
  }

  @Override
  public int hashCode() {
    return Objects.hash(identityHits, pathHits, misses, evictions, runs);
  }

  @Override
  public String toString() {
    return "identityHits="
        + identityHits
        + ", pathHits="
        + pathHits
        + ", misses="
        + misses
        + ", evictions="
        + evictions
        + ", runs="
        + runs;
  }
}
