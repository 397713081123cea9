package dev.pathmemo.memo;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A memoized function of one argument, made by {@link Memo}. */
public interface MemoFunction<A extends @Nullable Object, R extends @Nullable Object>
    extends Function<A, R>, MemoHandle {}
