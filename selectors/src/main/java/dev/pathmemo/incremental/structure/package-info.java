/** Persistent sequences, their differences, and ways to compare and match their elements. */
@NullMarked
package dev.pathmemo.incremental.structure;

import org.jspecify.annotations.NullMarked;
