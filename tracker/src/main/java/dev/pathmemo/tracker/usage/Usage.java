package dev.pathmemo.tracker.usage;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How a function used one value: a tree that mirrors the parts of the value that it read.
 *
 * <p>A usage holds no state, apart from the keys that were looked up. It is compared against a pair
 * of inputs, and whatever input passes has the same usage, so it can serve as the next baseline.
 * Usages are filled in by the run that makes them and never change afterwards.
 */
// The subclass below is private to this package, and nothing else initialises it.
@SuppressWarnings("ClassInitializationDeadlock")
public abstract class Usage {
  /** The same instance, or an equal plain value: for what was returned, unread, or used unseen. */
  public static final Usage IDENTITY =
      new Usage() {
        @Override
        Difference compare(Object before, Object after, Comparison comparison) {
          return comparison.differs(null, before, after);
        }
      };

  /** The same content all the way down, as {@code equals} and {@code toString} need. */
  public static final Usage CONTENT = new ContentUsage();

  /** Any object that the class's own {@code equals} takes for this one. */
  public static final Usage EQUAL =
      new Usage() {
        @Override
        @Nullable Difference compare(Object before, Object after, Comparison comparison) {
          return before.equals(after) ? null : comparison.differs(null, before, after);
        }
      };

  Usage() {}

  /**
   * Compares two different instances one level deep, handing their parts to the comparison.
   *
   * @return a difference, or null if none has been found so far
   */
  abstract @Nullable Difference compare(Object before, Object after, Comparison comparison);

  /** Repeats the reads on a value that has this usage, and shows each to the visitor. */
  public void forEachPart(Object value, PartVisitor visitor) {}

  /**
   * Whether an object is of the class that this usage was recorded on, and so no stand-in. Before
   * Java 23, a failed test for an interface takes as long as the rest of a comparison.
   */
  public boolean expects(Object object) {
    return false;
  }

  /** Whether an object of one class may take the place of one of another, before any read. */
  boolean accepts(Class<?> before, Class<?> after) {
    return before == after;
  }

  /** Whether the usage of one of its parts was recorded by the same run. */
  boolean isOwn(Usage part) {
    return true;
  }

  /** Whether another usage is known to ask just the same of a value. */
  public boolean readsLike(Usage other) {
    return this == other;
  }

  /** A hash that agrees with {@link #readsLike}. */
  public int hashOfReads() {
    return System.identityHashCode(this);
  }

  static boolean readAlike(@Nullable Usage first, @Nullable Usage second) {
    return first == second || (first != null && second != null && first.readsLike(second));
  }

  static boolean readAlike(
      @Nullable Usage @Nullable [] first, @Nullable Usage @Nullable [] second) {
    return Arrays.equals(first, second, (a, b) -> readAlike(a, b) ? 0 : 1);
  }

  static int hashOfAll(@Nullable Usage @Nullable [] usages) {
    int hash = 0;
    for (int i = 0; usages != null && i < usages.length; i++) {
      Usage usage = usages[i];
      hash = hash * 31 + (usage == null ? 0 : usage.hashOfReads());
    }
    return hash;
  }

  /** Whether every field of the value counts. */
  public boolean isExhaustive() {
    return isWhole();
  }

  /** Whether a walk may come to this usage with one object more than once, as in a cycle. */
  public final boolean mayRecur() {
    return this instanceof SharedUsage || this instanceof NestedUsage;
  }

  /** Whether the value counts as one piece, with no parts to visit. */
  public final boolean isWhole() {
    return this == IDENTITY || this == CONTENT;
  }

  /** Receives the parts of a value that were used. */
  public interface PartVisitor {
    /**
     * Visits one part.
     *
     * @param step the way to the part, or null if it is the value itself under another usage
     */
    void visit(@Nullable Step step, Usage usage, @Nullable Object part);
  }
}
