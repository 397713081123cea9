/**
 * A JavaFX task board on a store and selectors. Start it with {@code mvn -q compile -Pui}.
 *
 * <p>Read {@code Board} (the state), {@code Action} (its changes) and {@code BoardSelectors} (what
 * is derived from it) first; none of them knows JavaFX. {@code BoardView} binds them to controls.
 */
@NullMarked
package dev.pathmemo.examples.ui;

import org.jspecify.annotations.NullMarked;
