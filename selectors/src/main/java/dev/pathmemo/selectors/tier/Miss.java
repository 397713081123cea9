package dev.pathmemo.selectors.tier;

import dev.pathmemo.tracker.caching.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * No entry matched an input.
 *
 * @param nearest the entry that it was first compared with, if any
 * @param change where it differs from that one
 */
public record Miss<R extends @Nullable Object>(
    @Nullable Fingerprinted nearest, Outcome.@Nullable Change change, boolean tierWasEmpty)
    implements Lookup<R> {}
