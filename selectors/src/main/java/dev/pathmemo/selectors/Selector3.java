package dev.pathmemo.selectors;

import org.jspecify.annotations.Nullable;

/** A memoized function of the state and two more arguments, made by {@link Selectors}. */
public interface Selector3<
        S extends @Nullable Object,
        A extends @Nullable Object,
        B extends @Nullable Object,
        R extends @Nullable Object>
    extends Function3<S, A, B, R>, Memoized {}
