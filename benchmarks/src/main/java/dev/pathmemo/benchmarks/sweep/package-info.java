/** Crosses every interface with every kind of source, edit and size, to find the slowest cases. */
@NullMarked
package dev.pathmemo.benchmarks.sweep;

import org.jspecify.annotations.NullMarked;
