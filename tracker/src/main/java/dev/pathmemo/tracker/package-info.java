/** Helpers for code that runs inside a tracked function. */
@NullMarked
package dev.pathmemo.tracker;

import org.jspecify.annotations.NullMarked;
