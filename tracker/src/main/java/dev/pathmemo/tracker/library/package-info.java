/** The collection libraries: one folder for each, and the list of them. */
@NullMarked
package dev.pathmemo.tracker.library;

import org.jspecify.annotations.NullMarked;
