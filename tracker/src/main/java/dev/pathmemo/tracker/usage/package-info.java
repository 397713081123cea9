/** What a run used of its input, and the comparison of two inputs along it. */
@NullMarked
package dev.pathmemo.tracker.usage;

import org.jspecify.annotations.NullMarked;
