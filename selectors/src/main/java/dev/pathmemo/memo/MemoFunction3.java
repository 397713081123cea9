package dev.pathmemo.memo;

import dev.pathmemo.selectors.Function3;
import org.jspecify.annotations.Nullable;

/** A memoized function of three arguments, made by {@link Memo}. */
public interface MemoFunction3<
        A extends @Nullable Object,
        B extends @Nullable Object,
        C extends @Nullable Object,
        R extends @Nullable Object>
    extends Function3<A, B, C, R>, MemoHandle {}
