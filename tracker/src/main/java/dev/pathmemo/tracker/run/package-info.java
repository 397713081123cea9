/** Runs a function under tracking, and passes its dependencies to the runs around it. */
@NullMarked
package dev.pathmemo.tracker.run;

import org.jspecify.annotations.NullMarked;
