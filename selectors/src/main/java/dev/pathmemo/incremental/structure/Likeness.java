package dev.pathmemo.incremental.structure;

import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * When an element that comes may take over from one that has gone. Both are given by index. Two
 * that are alike should have one hash, or they are found only where they are near.
 */
public record Likeness(Test test, IntUnaryOperator hashOfGone, IntUnaryOperator hashOfCome) {
  /** Whether two are alike. */
  public interface Test {
    boolean holds(int gone, int come);
  }

  public static Likeness of(
      @Nullable Object[] gone,
      @Nullable Object[] come,
      BiPredicate<@Nullable Object, @Nullable Object> test,
      ToIntFunction<@Nullable Object> hash) {
    return new Likeness(
        (i, j) -> gone[i] == come[j] || test.test(gone[i], come[j]),
        i -> hash.applyAsInt(gone[i]),
        j -> hash.applyAsInt(come[j]));
  }

  /** The same for some of each, which are then given by their places in these arrays. */
  Likeness among(int[] gone, int[] come) {
    return new Likeness(
        (i, j) -> holds(gone[i], come[j]),
        i -> hashOfGone.applyAsInt(gone[i]),
        j -> hashOfCome.applyAsInt(come[j]));
  }

  boolean holds(int gone, int come) {
    return test.holds(gone, come);
  }
}
