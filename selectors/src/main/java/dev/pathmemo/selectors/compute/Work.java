package dev.pathmemo.selectors.compute;

import dev.pathmemo.tracker.caching.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * What one operator of a view has done in a miss.
 *
 * @param operator tells it from another of its name
 * @param rows how many it has dealt with
 * @param cause a change in what it reads of the state, if that has made it run
 */
public record Work(Object operator, String name, long rows, Outcome.@Nullable Change cause) {}
