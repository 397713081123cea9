/** The entry point for {@code -javaagent}. */
@NullMarked
package dev.pathmemo.tracker.agent;

import org.jspecify.annotations.NullMarked;
