package dev.pathmemo.selectors.tier;

import dev.pathmemo.tracker.caching.Arguments;
import dev.pathmemo.tracker.caching.Inputs;
import dev.pathmemo.tracker.caching.Outcome;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Hashes the arguments that an entry can only match if they are equal. A collision costs one more
 * comparison and nothing else. No user code runs.
 *
 * <p>A plain value is always such an argument. An <em>id</em>, which is an object made of plain
 * values like {@code TaskId(long value)}, is one only for an entry that used all of it. So an input
 * has two fingerprints, with and without its ids, and each entry is filed under one.
 */
public final class Fingerprints {
  private Fingerprints() {}

  /** Tells calls apart by all their values and ids. */
  public static int of(@Nullable Object input) {
    return withIds(input, ofValues(input));
  }

  static int ofValues(@Nullable Object input) {
    int hash = 0;
    for (int i = 0; i < count(input); i++) {
      Object argument = argument(input, i);
      hash = hash * 8191 + (Inputs.isValue(argument) ? Objects.hashCode(argument) : 0);
    }
    return hash;
  }

  static int withIds(@Nullable Object input, int ofValues) {
    int hash = ofValues;
    for (int i = 0; i < count(input); i++) {
      int id = Inputs.hashOfId(argument(input, i));
      hash = id == 0 ? hash : hash * 8191 + id;
    }
    return hash;
  }

  /** The fingerprint that every input matching this one for the outcome has too. */
  static int toFile(@Nullable Object input, Outcome<?> outcome) {
    for (int i = 0; i < count(input); i++) {
      if (Inputs.hashOfId(argument(input, i)) != 0 && !outcome.usesAllOf(input, i)) {
        return ofValues(input);
      }
    }
    return of(input);
  }

  private static int count(@Nullable Object input) {
    return input instanceof Arguments arguments ? arguments.values().length : 1;
  }

  private static @Nullable Object argument(@Nullable Object input, int index) {
    return input instanceof Arguments arguments ? arguments.get(index) : input;
  }
}
