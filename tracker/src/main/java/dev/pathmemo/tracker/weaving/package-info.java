/** Puts hooks into classes, in the build or through an agent. */
@NullMarked
package dev.pathmemo.tracker.weaving;

import org.jspecify.annotations.NullMarked;
