package dev.pathmemo.selectors;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A memoized function of the state, made by {@link Selectors}. */
public interface Selector<S extends @Nullable Object, R extends @Nullable Object>
    extends Function<S, R>, Memoized {}
