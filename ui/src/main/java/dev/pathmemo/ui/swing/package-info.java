/** Shows a store's lists in Swing. */
@NullMarked
package dev.pathmemo.ui.swing;

import org.jspecify.annotations.NullMarked;
