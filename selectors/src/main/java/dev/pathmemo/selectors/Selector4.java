package dev.pathmemo.selectors;

import org.jspecify.annotations.Nullable;

/** A memoized function of the state and three more arguments, made by {@link Selectors}. */
public interface Selector4<
        S extends @Nullable Object,
        A extends @Nullable Object,
        B extends @Nullable Object,
        C extends @Nullable Object,
        R extends @Nullable Object>
    extends Function4<S, A, B, C, R>, Memoized {}
