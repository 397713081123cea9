package dev.pathmemo.selectors.store;

import org.jspecify.annotations.Nullable;

/**
 * One state of a store.
 *
 * @param number its place among them
 */
public record Version<S extends @Nullable Object>(S state, long number, Lineage lineage) {}
