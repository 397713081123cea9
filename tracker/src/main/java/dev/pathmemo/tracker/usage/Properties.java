package dev.pathmemo.tracker.usage;

import org.jspecify.annotations.Nullable;

/**
 * The numbered parts of the objects of one class: fields, attributes or a wrapper's slots. At most
 * 64.
 */
public interface Properties {

  int count();

  Step step(int property);

  @Nullable Object get(Object owner, int property);

  /** Whether the object is one that must be compared by identity. */
  default boolean isConstant(Object owner) {
    return false;
  }
}
