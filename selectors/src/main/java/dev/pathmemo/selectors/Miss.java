package dev.pathmemo.selectors;

import dev.pathmemo.tracker.usage.Difference;
import org.jspecify.annotations.Nullable;

/**
 * No entry matched an input.
 *
 * @param nearest the entry that it was first compared with, if any
 * @param difference where it differs from that one
 */
record Miss<R extends @Nullable Object>(
    @Nullable Entry<R> nearest, @Nullable Difference difference, boolean tierWasEmpty)
    implements Lookup<R> {}
