/** Recording views of the JDK's lists, sets and maps. */
@NullMarked
package dev.pathmemo.tracker.view;

import org.jspecify.annotations.NullMarked;
