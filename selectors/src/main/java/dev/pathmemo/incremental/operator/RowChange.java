package dev.pathmemo.incremental.operator;

import org.jspecify.annotations.Nullable;

/**
 * A row that has left a {@link Chain}'s output, has entered it, or has changed in its place.
 *
 * @param label gives its order among the rows
 * @param key what the last step gave, if that computes a key; else the element
 */
record RowChange(
    long label,
    boolean wasThere,
    @Nullable Object oldElement,
    @Nullable Object oldKey,
    boolean isThere,
    @Nullable Object element,
    @Nullable Object key) {}
