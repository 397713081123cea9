package dev.pathmemo.selectors.tier;

import org.jspecify.annotations.Nullable;

/** What the path tier has for an input. */
public sealed interface Lookup<R extends @Nullable Object> permits Entry, Miss {}
