/** The bookkeeping of one run: a node for each object it reaches, and what it read of each. */
@NullMarked
package dev.pathmemo.tracker.recording;

import org.jspecify.annotations.NullMarked;
