package dev.pathmemo.selectors;

import dev.pathmemo.tracker.recording.Arguments;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Getters;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.usage.PropertyUsage;
import dev.pathmemo.tracker.usage.Usage;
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
final class Fingerprints {
  private Fingerprints() {}

  /** Tells calls apart by all their values and ids. */
  static int of(@Nullable Object input) {
    return withIds(input, ofValues(input));
  }

  static int ofValues(@Nullable Object input) {
    int hash = 0;
    for (int i = 0; i < count(input); i++) {
      Object argument = argument(input, i);
      hash = hash * 8191 + (Values.isValue(argument) ? Objects.hashCode(argument) : 0);
    }
    return hash;
  }

  static int withIds(@Nullable Object input, int ofValues) {
    int hash = ofValues;
    for (int i = 0; i < count(input); i++) {
      Object argument = argument(input, i);
      Getters id = idFields(argument);
      for (int field = 0; argument != null && id != null && field < id.count(); field++) {
        hash = hash * 8191 + Objects.hashCode(id.get(argument, field)) + 1;
      }
    }
    return hash;
  }

  /** The fingerprint that every input matching this one along the usage has too. */
  static int toFile(@Nullable Object input, Usage usage) {
    for (int i = 0; i < count(input); i++) {
      Usage ofArgument = input instanceof Arguments ? ((PropertyUsage) usage).part(i) : usage;
      if (idFields(argument(input, i)) != null && !ofArgument.isExhaustive()) {
        return ofValues(input);
      }
    }
    return of(input);
  }

  private static @Nullable Getters idFields(@Nullable Object argument) {
    Fields fields =
        argument == null || Values.isValue(argument) ? null : Fields.of(argument.getClass());
    return fields != null && fields.areFlat() ? fields.getters() : null;
  }

  private static int count(@Nullable Object input) {
    return input instanceof Arguments arguments ? arguments.count() : 1;
  }

  private static @Nullable Object argument(@Nullable Object input, int index) {
    return input instanceof Arguments arguments ? arguments.get(index) : input;
  }
}
