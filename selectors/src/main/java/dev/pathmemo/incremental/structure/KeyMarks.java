package dev.pathmemo.incremental.structure;

import java.util.Comparator;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Abbreviates sort keys to numbers that never contradict their natural order, so that most
 * comparisons need not fetch a key. The top byte tells the key's class, and is 0 for any other key.
 */
public final class KeyMarks {
  private static final int BITS = 56;
  private static final long HALF = 1L << (BITS - 1);

  private static final long TEXTS = 1;
  private static final long INTEGERS = 2;

  private KeyMarks() {}

  /** Takes how many characters of a text to leave out. */
  public static long of(@Nullable Object key, Comparator<?> order, int skipped) {
    if (order == Comparator.naturalOrder()) {
      return natural(key, skipped);
    }
    return order == Comparator.reverseOrder() ? ~natural(key, skipped) : 0;
  }

  /** Whether it is the natural order or its reverse. */
  public static boolean know(Comparator<?> order) {
    return order == Comparator.naturalOrder() || order == Comparator.reverseOrder();
  }

  /** Whether all keys that have this mark are equal. */
  public static boolean isExact(long mark) {
    return classOf(mark) == INTEGERS;
  }

  public static boolean isOfText(long mark) {
    return classOf(mark) == TEXTS;
  }

  /** The number of characters with which all of some texts begin. */
  public static int commonStart(Iterator<?> texts) {
    String first = (String) texts.next();
    int length = first.length();
    while (texts.hasNext()) {
      String text = (String) texts.next();
      int same = 0;
      while (same < Math.min(length, text.length()) && text.charAt(same) == first.charAt(same)) {
        same++;
      }
      length = same;
    }
    return length;
  }

  private static long classOf(long mark) {
    return (mark < 0 ? ~mark : mark) >> BITS;
  }

  /** Whether the marks may have stood in for a comparison of the keys. */
  public static boolean areOfOneClass(long first, long second) {
    return first >> BITS == second >> BITS;
  }

  private static long natural(@Nullable Object key, int skipped) {
    if (key instanceof String text) {
      return TEXTS << BITS | startOf(text, skipped);
    }
    if (key instanceof Integer number) {
      return INTEGERS << BITS | (number + HALF);
    }
    if (key instanceof Long number) {
      return 3L << BITS | (Math.max(-HALF, Math.min(number, HALF - 1)) + HALF);
    }
    if (key instanceof Double number) {
      long bits = Double.doubleToLongBits(number);
      return 4L << BITS | (bits < 0 ? ~bits : bits | Long.MIN_VALUE) >>> (Long.SIZE - BITS);
    }
    return 0;
  }

  /** A byte for each character, up to the first that does not fit in one. */
  private static long startOf(String text, int skipped) {
    long start = 0;
    for (int i = 0, last = 0;
        i < BITS / Byte.SIZE && skipped + i < text.length() && last < 0xFF;
        i++) {
      last = Math.min(text.charAt(skipped + i), 0xFF);
      start |= (long) last << (BITS - Byte.SIZE * (i + 1));
    }
    return start;
  }
}
