package dev.pathmemo.tracker.usage;

import org.jspecify.annotations.Nullable;

/** The numbered parts of the objects of one class: fields, attributes or a wrapper's slots. */
public interface Properties {
  /** How many parts a mask can tell apart. */
  int MAX = Long.SIZE;

  int count();

  Step step(int property);

  @Nullable Object get(Object owner, int property);

  /** Whether the object is one that must be compared by identity. */
  default boolean isConstant(Object owner) {
    return false;
  }
}
