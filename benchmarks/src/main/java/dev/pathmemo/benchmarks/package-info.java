/** JMH benchmarks. The report package runs them, and writes the figures into the docs. */
@NullMarked
package dev.pathmemo.benchmarks;

import org.jspecify.annotations.NullMarked;
