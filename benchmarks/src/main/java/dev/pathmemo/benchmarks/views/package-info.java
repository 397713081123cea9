/** Incremental views and their peers, one figure to a process. */
@NullMarked
package dev.pathmemo.benchmarks.views;

import org.jspecify.annotations.NullMarked;
