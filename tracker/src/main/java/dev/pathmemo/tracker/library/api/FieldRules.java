package dev.pathmemo.tracker.library.api;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** How to track a library's class by its fields, though they do not all look immutable. */
public interface FieldRules {
  /** Whether an inherited field only caches what the class's own code works out from the others. */
  boolean isCache(Field inherited);

  /** Gives a field's value in one form, where the class switches between several. */
  @Nullable Object normalise(@Nullable Object value);

  /** Whether the library's code treats this very instance specially. */
  boolean isSpecial(Object instance);
}
