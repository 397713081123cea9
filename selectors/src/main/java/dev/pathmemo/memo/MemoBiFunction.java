package dev.pathmemo.memo;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A memoized function of two arguments, made by {@link Memo}. */
public interface MemoBiFunction<
        A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
    extends BiFunction<A, B, R>, MemoHandle {}
