package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.usage.Usage;
import org.jspecify.annotations.Nullable;

/**
 * The result of a run, and what it depended on.
 *
 * @param result holds originals only
 * @param wholeInputReason why the run had to depend on its whole input, if it did
 */
public record Outcome<R extends @Nullable Object>(
    R result, Usage usage, Retention retention, @Nullable String wholeInputReason) {
  public Outcome(R result, Usage usage, Retention retention) {
    this(result, usage, retention, null);
  }

  /** Returns this outcome with the equal result of an earlier one. */
  public Outcome<R> withResultOf(Outcome<R> earlier) {
    return new Outcome<>(earlier.result, usage, retention.max(earlier.retention), wholeInputReason);
  }

  /** How much of the input an outcome keeps alive. A weak cache must not hold its own key. */
  public enum Retention {
    /** Plain values at most. */
    NONE,
    /** Parts of the input, which may refer back to it. */
    PARTS,
    /** The input itself, or something that may hold it. */
    INPUT;

    public Retention max(Retention other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }
}
