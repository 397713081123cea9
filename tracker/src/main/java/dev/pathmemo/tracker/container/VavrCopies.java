package dev.pathmemo.tracker.container;

import io.vavr.Tuple;
import io.vavr.collection.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes Vavr containers like given ones, with other contents. */
public final class VavrCopies {
  private VavrCopies() {}

  public static Object tuple(@Nullable Object[] p) {
    return switch (p.length) {
      case 0 -> Tuple.empty();
      case 1 -> Tuple.of(p[0]);
      case 2 -> Tuple.of(p[0], p[1]);
      case 3 -> Tuple.of(p[0], p[1], p[2]);
      case 4 -> Tuple.of(p[0], p[1], p[2], p[3]);
      case 5 -> Tuple.of(p[0], p[1], p[2], p[3], p[4]);
      case 6 -> Tuple.of(p[0], p[1], p[2], p[3], p[4], p[5]);
      case 7 -> Tuple.of(p[0], p[1], p[2], p[3], p[4], p[5], p[6]);
      default -> Tuple.of(p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7]);
    };
  }

  /** Returns the map with other values, or null if the copy would iterate in another order. */
  public static @Nullable Object withValues(Map<?, ?> map, UnaryOperator<@Nullable Object> swap) {
    Map<?, ?> copy = map.mapValues(swap);
    // Rebuilding a hash map reverses the keys whose hashes collide.
    boolean sameOrder =
        copy.size() == map.size()
            && map.iterator().zipWith(copy.iterator(), (a, b) -> a._1 == b._1).forAll(same -> same);
    return sameOrder ? copy : null;
  }
}
