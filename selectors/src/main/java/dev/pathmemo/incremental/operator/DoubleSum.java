package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.Stage;
import java.math.BigInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The end of {@code sumDouble}, whose input is the numbers: constant time for each change.
 *
 * <p>The sum is kept exactly, as an integer count of the smallest double, and rounded once. So
 * taking a number out undoes putting it in, and the same numbers give the same bits in any order.
 */
public final class DoubleSum implements Stage {
  private static final int FRACTION_BITS = 52;
  private static final int SMALLEST_EXPONENT = Double.MIN_EXPONENT - FRACTION_BITS;
  private static final int DIGIT_BITS = 32;

  /** After the digits come the counts of NaN and of both infinities. */
  private static final int NAN = 66;

  private static final int ABOVE = NAN + 1;
  private static final int BELOW = NAN + 2;

  /** Digits of 32 bits that are never carried: no rope is long enough to overflow one. */
  private final long[] digits;

  private final Double sum;

  public DoubleSum() {
    this(new long[BELOW + 1], 0.0);
  }

  private DoubleSum(long[] digits, Double sum) {
    this.digits = digits;
    this.sum = sum;
  }

  @Override
  public Stage advance(Pass pass) {
    DoubleSum next = this;
    if (!pass.rows.isEmpty()) {
      long[] total = digits.clone();
      pass.rows.forEach(
          false,
          (before, after) -> {
            if (before != null) {
              add(total, pass.rows.rowOf(before), -1);
            }
            if (after != null) {
              add(total, pass.rows.rowOf(after), 1);
            }
          });
      Double rounded = round(total);
      next = new DoubleSum(total, rounded.equals(sum) ? sum : rounded);
    }
    pass.result = next.sum;
    return next;
  }

  @Override
  public boolean showsRows() {
    return false;
  }

  @Override
  public boolean showsOrder() {
    return false;
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    long[] total = new long[digits.length];
    input.forEachOrdered(number -> add(total, number, 1));
    return Stream.of(round(total));
  }

  private static void add(long[] total, @Nullable Object boxed, int times) {
    double number = (Double) requireNonNull(boxed);
    if (!Double.isFinite(number)) {
      total[Double.isNaN(number) ? NAN : number > 0 ? ABOVE : BELOW] += times;
      return;
    }
    int shift = Math.max(Math.getExponent(number), Double.MIN_EXPONENT) - Double.MIN_EXPONENT;
    long mantissa = (long) Math.scalb(Math.abs(number), -shift - SMALLEST_EXPONENT);
    long sign = number < 0 ? -times : times;
    int digit = shift / DIGIT_BITS;
    long rest = mantissa >>> (DIGIT_BITS - shift % DIGIT_BITS);
    total[digit] += sign * (mantissa << (shift % DIGIT_BITS) & 0xFFFFFFFFL);
    total[digit + 1] += sign * (rest & 0xFFFFFFFFL);
    total[digit + 2] += sign * (rest >>> DIGIT_BITS);
  }

  private static double round(long[] total) {
    if (total[NAN] > 0 || total[ABOVE] > 0 || total[BELOW] > 0) {
      return total[NAN] > 0 || (total[ABOVE] > 0 && total[BELOW] > 0)
          ? Double.NaN
          : total[ABOVE] > 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    int lowest = 0;
    while (lowest < NAN - 1 && total[lowest] == 0) {
      lowest++;
    }
    BigInteger exact = BigInteger.ZERO;
    for (int i = NAN - 1; i >= lowest; i--) {
      exact = exact.shiftLeft(DIGIT_BITS).add(BigInteger.valueOf(total[i]));
    }
    // Cut down to what a double can take, with one more bit that says whether anything was cut.
    BigInteger magnitude = exact.abs();
    int cut = Math.max(0, magnitude.bitLength() - 62);
    long kept =
        magnitude.shiftRight(cut).longValue()
            | (cut > 0 && magnitude.getLowestSetBit() < cut ? 1 : 0);
    return exact.signum()
        * Math.scalb((double) kept, cut + lowest * DIGIT_BITS + SMALLEST_EXPONENT);
  }
}
