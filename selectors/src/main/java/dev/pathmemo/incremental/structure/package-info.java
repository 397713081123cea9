/** Persistent sequences and maps, and the ways to find what changed between two. */
@NullMarked
package dev.pathmemo.incremental.structure;

import org.jspecify.annotations.NullMarked;
