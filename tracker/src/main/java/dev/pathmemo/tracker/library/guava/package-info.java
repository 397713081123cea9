/** Guava's immutable collections, which it does not link against. */
@NullMarked
package dev.pathmemo.tracker.library.guava;

import org.jspecify.annotations.NullMarked;
