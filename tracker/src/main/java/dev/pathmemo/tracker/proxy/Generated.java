package dev.pathmemo.tracker.proxy;

import java.util.function.Function;

/** A generated class, and its one constructor. */
public record Generated<A>(Class<?> type, Function<A, Object> constructor) {}
