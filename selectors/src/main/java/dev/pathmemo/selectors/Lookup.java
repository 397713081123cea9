package dev.pathmemo.selectors;

import org.jspecify.annotations.Nullable;

/** What the path tier has for an input. */
sealed interface Lookup<R extends @Nullable Object> permits Entry, Miss {}
