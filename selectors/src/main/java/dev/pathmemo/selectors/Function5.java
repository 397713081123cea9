package dev.pathmemo.selectors;

import org.jspecify.annotations.Nullable;

/** A function of five arguments. */
@FunctionalInterface
public interface Function5<
    A extends @Nullable Object,
    B extends @Nullable Object,
    C extends @Nullable Object,
    D extends @Nullable Object,
    E extends @Nullable Object,
    R extends @Nullable Object> {
  /** Applies the function. */
  R apply(A a, B b, C c, D d, E e);
}
