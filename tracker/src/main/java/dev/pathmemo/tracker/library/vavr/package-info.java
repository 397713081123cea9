/** Vavr's strict collections, {@code Option} and tuples. */
@NullMarked
package dev.pathmemo.tracker.library.vavr;

import org.jspecify.annotations.NullMarked;
