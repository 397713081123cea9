/** One class for each operator of a view, and what they share. */
@NullMarked
package dev.pathmemo.incremental.operator;

import org.jspecify.annotations.NullMarked;
