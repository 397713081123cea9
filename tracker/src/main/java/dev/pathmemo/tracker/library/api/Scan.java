package dev.pathmemo.tracker.library.api;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the positions at which two sequences hold different instances. */
public abstract class Scan {
  protected int position;
  private @Nullable Object first;
  private @Nullable Object second;

  /** Moves to the next such position below {@code end} and returns it, or returns {@code end}. */
  public abstract int nextDifference(int end);

  /** The first sequence's element at the position last found. */
  public final @Nullable Object first() {
    return first;
  }

  /** The second sequence's element at the position last found. */
  public final @Nullable Object second() {
    return second;
  }

  public static Scan of(Iterator<?> left, Iterator<?> right) {
    return new Scan() {
      @Override
      public int nextDifference(int end) {
        for (int i = position; i < end; i++) {
          Object a = left.next();
          Object b = right.next();
          if (a != b) {
            return found(i, a, b);
          }
        }
        position = Math.max(position, end);
        return end;
      }
    };
  }

  public static Scan of(List<?> left, List<?> right) {
    return new Scan() {
      @Override
      public int nextDifference(int end) {
        int i = mismatch(left, right, position, end);
        if (i < end) {
          return found(i, left.get(i), right.get(i));
        }
        position = i;
        return end;
      }
    };
  }

  /** A loop of its own, as it is all that the scan of a long list costs. */
  private static int mismatch(List<?> left, List<?> right, int from, int end) {
    int i = from;
    while (i < end && left.get(i) == right.get(i)) {
      i++;
    }
    return i;
  }

  protected final int found(int index, @Nullable Object a, @Nullable Object b) {
    position = index + 1;
    first = a;
    second = b;
    return index;
  }
}
