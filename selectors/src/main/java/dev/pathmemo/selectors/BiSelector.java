package dev.pathmemo.selectors;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A memoized function of the state and one more argument, made by {@link Selectors}. */
public interface BiSelector<
        S extends @Nullable Object, A extends @Nullable Object, R extends @Nullable Object>
    extends BiFunction<S, A, R>, Memoized {}
