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
        List<?> a = left;
        List<?> b = right;
        for (int i = position; i < end; i++) {
          if (a.get(i) != b.get(i)) {
            return found(i, a.get(i), b.get(i));
          }
        }
        position = Math.max(position, end);
        return end;
      }
    };
  }

  protected final int found(int index, @Nullable Object a, @Nullable Object b) {
    position = index + 1;
    first = a;
    second = b;
    return index;
  }
}
