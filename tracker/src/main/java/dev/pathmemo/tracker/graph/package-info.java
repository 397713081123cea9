/** Searches object graphs that a function built, and takes the stand-ins out of them. */
@NullMarked
package dev.pathmemo.tracker.graph;

import org.jspecify.annotations.NullMarked;
