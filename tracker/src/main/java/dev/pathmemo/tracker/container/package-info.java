/** One way to ask JDK, Guava and Vavr collections for their contents. */
@NullMarked
package dev.pathmemo.tracker.container;

import org.jspecify.annotations.NullMarked;
