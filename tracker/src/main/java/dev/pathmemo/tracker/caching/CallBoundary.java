package dev.pathmemo.tracker.caching;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a method that accounts for the state in its arguments itself, through {@link Nesting} or
 * {@link Boundary}, and returns originals. The verifier does not read it.
 */
@Target(ElementType.METHOD)
public @interface CallBoundary {}
