package dev.pathmemo.tracker.usage;

import dev.pathmemo.tracker.reflect.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The properties near the top of a usage that count as a whole. Inputs that agree along the usage
 * have the same hash of those, so a cache can find an entry among many. It holds no state.
 */
public final class Sieve implements ToIntFunction<@Nullable Object> {
  private static final int DEEPEST = 5;
  private static final Sieve WHOLE = new Sieve(null, 0, List.of());

  private final @Nullable Layout layout;
  private final long mask;
  private final List<Sieve> parts;

  private Sieve(@Nullable Layout layout, long mask, List<Sieve> parts) {
    this.layout = layout;
    this.mask = mask;
    this.parts = parts;
  }

  /** Returns null if the usage has no such property. */
  public static @Nullable Sieve of(Usage usage) {
    return of(ExactUsage.readsOf(usage), 0);
  }

  private static @Nullable Sieve of(Usage usage, int depth) {
    if (usage == Usage.IDENTITY || depth == DEEPEST) {
      return usage == Usage.IDENTITY ? WHOLE : null;
    }
    List<Sieve> parts = new ArrayList<>();
    if (usage instanceof PropertyUsage read) {
      long mask = 0;
      int rank = 0;
      for (long rest = read.mask; rest != 0; rest &= rest - 1) {
        Sieve part = of(read.part(rank++), depth + 1);
        if (part != null) {
          mask |= Long.lowestOneBit(rest);
          parts.add(part);
        }
      }
      return mask == 0 ? null : new Sieve(read.layout, mask, parts);
    }
    if (usage.mayRecur()) {
      // Each of these is a usage of the value itself, which is not looked at.
      usage.forEachPart(
          usage,
          (step, same, value) -> {
            Sieve first = parts.isEmpty() ? of(same, depth + 1) : null;
            if (first != null) {
              parts.add(first);
            }
          });
    }
    return parts.isEmpty() ? null : parts.get(0);
  }

  /** Takes any input. It may run a lazy attribute. */
  @Override
  public int applyAsInt(@Nullable Object value) {
    if (layout == null || value == null) {
      return Values.hashOfSame(value);
    }
    int hash = 0;
    try {
      int rank = 0;
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        Object part = layout.get(value, Long.numberOfTrailingZeros(rest));
        hash = hash * 8191 + parts.get(rank++).applyAsInt(part);
      }
    } catch (RuntimeException unlikeTheUsage) {
      // Then it matches no entry that is filed by this sieve.
    }
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sieve that
        && layout == that.layout
        && mask == that.mask
        && parts.equals(that.parts);
  }

  @Override
  public int hashCode() {
    return Objects.hash(mask, parts);
  }
}
