/**
 * All that a cache needs of the tracker, and all that the other modules may use.
 *
 * <p>{@link Tracker} runs a function. Its {@link Outcome} compares two inputs and describes a
 * difference. {@link Nesting} and {@link Boundary} report a call to the run around it.
 */
@NullMarked
package dev.pathmemo.tracker.caching;

import org.jspecify.annotations.NullMarked;
