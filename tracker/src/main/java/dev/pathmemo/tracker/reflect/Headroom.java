package dev.pathmemo.tracker.reflect;

/**
 * Makes a stack that is nearly full overflow at once. In a class's initialiser, be it ours or the
 * JDK's, an overflow would leave that class unusable for good. This class must have none.
 */
public final class Headroom {
  /** Between 40 and 110 KB, by how the method has been compiled. */
  private static final int FRAMES = 512;

  private Headroom() {}

  /** Comes before work that may be the first of its kind. It takes a few microseconds. */
  public static void check() {
    long unused = descend(FRAMES, 1, 2, 3, 4, 5, 6, 7, 8);
  }

  /** The numbers are all used after the call, so that no compiler can shrink the frame. */
  private static long descend(
      int frames, long a, long b, long c, long d, long e, long f, long g, long h) {
    long below = frames == 0 ? 1 : descend(frames - 1, b, c, d, e, f, g, h, a);
    return (((below * a + b) * c + d) * e + f) * g + h;
  }
}
