package dev.pathmemo.cache;

import org.jspecify.annotations.Nullable;

/** What a lookup found. It tells a cached null from no entry at all. */
public record Cached<V extends @Nullable Object>(V value) {}
