/** Runs the benchmarks, and writes their figures into docs/performance.md. */
@NullMarked
package dev.pathmemo.benchmarks.report;

import org.jspecify.annotations.NullMarked;
