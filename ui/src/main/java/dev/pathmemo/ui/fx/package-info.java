/** Shows a store's lists in JavaFX, which the program itself must depend on. */
@NullMarked
package dev.pathmemo.ui.fx;

import org.jspecify.annotations.NullMarked;
